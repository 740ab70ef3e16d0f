import { folderOf, joinPath, nameOf } from '@millrace/core';
import { isMarkdown } from '@millrace/pages';
import { textsOf, wordsOf } from '../book-parts.ts';
import { below, filesBelow } from '../folders.ts';
import type { Config } from './config.ts';
import { type Language, sourceIn, splitLanguage } from './languages.ts';
import { matcherOf } from './left-out.ts';
import { readMeta, type Source } from './meta.ts';

const linesOf = (value: unknown): string[] =>
  textsOf(value)
    .flatMap((text) => text.split('\n'))
    // MkDocs' own examples have comments after patterns.
    .map((line) => line.replace(/(?:^|\s)#.*/, '').trim())
    .filter(Boolean);

/** A pattern of Python's fnmatch, in which a star crosses folders. */
const fromGlob = (glob: string): string =>
  `^${glob
    .replace(/[.+^${}()|\\]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.')
    .replaceAll('[!', '[^')}$`;

/** What the configuration says of the files in `docs_dir`. */
export class Docs {
  /** Folders at the top that are no content, from `docs_dir`. */
  readonly skipped: string[];
  readonly files: Set<string>;
  readonly excludeDocs: string[];
  readonly excludePatterns: string[];
  readonly draftDocs: string[];
  readonly metaFile: string | undefined;
  readonly isExcluded: (source: string) => boolean;
  readonly isUnlisted: (source: string) => boolean;

  constructor(readonly config: Config) {
    const { values, input, context } = config;
    this.excludeDocs = linesOf(values.exclude_docs);
    this.draftDocs = linesOf(values.draft_docs);
    const exclude = config.plugin('exclude');
    const patterns = [
      ...textsOf(exclude?.glob).map(fromGlob),
      ...textsOf(exclude?.regex).map((each) => `^(?:${each})`),
    ];
    // A pattern that cannot be read may be meant to hide any file.
    this.excludePatterns = patterns.map((pattern) => config.patternOf(pattern)?.source ?? '');
    this.isExcluded = matcherOf(this.excludeDocs, this.excludePatterns);
    this.isUnlisted = matcherOf([...this.draftDocs, ...linesOf(values.not_in_nav)]);
    const meta = config.plugin('meta');
    this.metaFile = meta && (wordsOf(meta.meta_file) ?? '.meta.yml');
    const hasTemplates = this.excludeDocs.some((line) => /^!\/?templates\/?$/.test(line));
    const output = below(input, config.pathOf(wordsOf(values.site_dir) ?? 'site'));
    this.skipped = [...(hasTemplates ? [] : ['templates']), ...(output ? [output] : [])];
    const unread = [...this.skipped.map((name) => joinPath(input, name)), 'public'];
    this.files = new Set(filesBelow(input, unread, context).filter((path) => !this.isExcluded(path)));
  }

  /** The source of each page in a language, by its path without the mark of that. */
  pagesIn(language: Language | undefined): Map<string, string> {
    const pages = new Map<string, string>();
    for (const file of [...this.files].filter(isMarkdown)) {
      const { path } = splitLanguage(file, language);
      const index = joinPath(folderOf(file), nameOf(file).replace(/^README(?=\.)/, 'index'));
      if (index !== file && this.files.has(index)) continue;
      const source = language ? sourceIn(path, language, (each) => this.files.has(each)) : file;
      if (source) pages.set(path, source);
    }
    return pages;
  }

  read(source: string): Source {
    const { input: top, context } = this.config;
    const file = joinPath(top, source);
    return readMeta(context.readText(file) ?? '', { file, top, metaFile: this.metaFile }, context);
  }
}
