import type { Context, SiteFile } from '@millrace/core';
import type { ComponentCall } from '@millrace/pages';
import { ownComponent } from '../components/report-calls.ts';
import type { Syntax } from '../dialects.ts';
import { StandIns } from './stand-ins.ts';

/** What is known and gathered while one page is read. */
export class Reading {
  readonly standIns: StandIns = new StandIns();
  readonly calls: ComponentCall[] = [];
  /** The numbers of the calls whose end has yet to come, within a line of text. */
  readonly openCalls: number[] = [];
  readonly abbreviations = new Map<string, string>();
  readonly footnotes: string[] = [];
  /** What MDX imports, by name. */
  readonly imports = new Map<string, string>();
  readonly isMdx: boolean;
  /** Whether a tag with a capital letter is a component. */
  readonly readsTags: boolean;
  /** Whether the text was changed in a way that left no stand-in. */
  isRewritten = false;
  hasMath = false;
  /** Whether `\(a\)` has been seen with TeX in it, so that the page's other such brackets are formulas too. */
  hasTexBrackets = false;
  included = { files: 0, characters: 0 };

  constructor(
    readonly syntax: Syntax,
    readonly file: SiteFile,
    readonly context: Context,
  ) {
    this.isMdx = syntax.components && (/\.mdx$/i.test(file.origin.source) || syntax.dialect === 'docusaurus');
    this.readsTags = this.isMdx || (syntax.components && syntax.dialect === 'vitepress');
  }

  /** Whether the site has a component that takes the place of a construct with this name. */
  hasOwn(name: string): boolean {
    return this.syntax.components && ownComponent(name, this.context) !== undefined;
  }

  /** Gives the marks that go around the call's body. */
  call(call: ComponentCall): { start: string; end: string } {
    const number = this.calls.push(call) - 1;
    return { start: `<!--component ${number}-->`, end: `<!--/component ${number}-->` };
  }
}
