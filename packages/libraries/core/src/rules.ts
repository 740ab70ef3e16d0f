import type {
  CatalogRecord,
  Context,
  Host,
  Processor,
  ProcessorDefinition,
  Rules,
  SiteFile,
  Step,
  Trace,
} from '@millrace/contract';
import { hostWith, processorUnder, recordOfFile, Snapshot, stepUnder, TaskContext } from '@millrace/contract';
import {
  followRenames,
  INDEXES,
  isPage,
  noteRename,
  type PageView,
  reconcilePage,
  rememberPage,
  SiteCatalog,
  settleLinks,
  withholdFiles,
} from '@millrace/pages';

declare module '@millrace/contract' {
  interface Traits {
    /** It calls `readPage` and `makePage`. Links are then settled after it, and private files withheld. */
    makesPages: boolean;
    /** The trait `decoded`, for steps that pass pixels: `redraws` is `encodes`. */
    pixels: 'keeps' | 'redraws' | false;
  }

  interface Context {
    /** The page being worked on, with its relations, as a layout sees it. Needs `catalog`. */
    viewOf(file: SiteFile): PageView;
    /** Whether a later step will encode this file's attached pixels, making an encode now needless. */
    willBeRedrawn(file: SiteFile): boolean;
  }
}

function viewOf(this: Context, file: SiteFile): PageView {
  return (this.catalog as SiteCatalog).views.ownPage(recordOfFile(file, this.output, this.site.url));
}

/** The one place in which the contract learns of pages and pictures. */
export const rules: Rules = {
  traits: { makesPages: false, pixels: false },
  explainTraits: ({ makesPages, pixels, gives }) => ({
    traits: {
      ...(pixels && { decoded: pixels === 'redraws' ? 'encodes' : 'keeps' }),
      ...(makesPages && { gives: ['page', ...gives] }),
    },
    followUps: makesPages ? [settleLinks, withholdFiles] : [],
  }),
  extend(context): void {
    context.viewOf = viewOf;
    context.willBeRedrawn = context.willBeEncoded;
  },
  catalogOf: (records) => new SiteCatalog(new Snapshot(records, INDEXES)),
  remember: rememberPage,
  reconcile: reconcilePage,
  settlers: [settleLinks],
  noteRename,
  afterPlugins: [followRenames],
  needsOwnPath: (file) => file.page !== undefined || file.image !== undefined,
  howToMove: 'Rename one, or give it another slug or permalink.',
};

/** Makes of one definition both a gulp plugin and a step that `ssg` can cache and run on threads. */
export function defineProcessor<Input = Record<string, unknown>, Options = Input>(
  definition: ProcessorDefinition<Input, Options>,
): Processor<Input> {
  return processorUnder(rules, definition);
}

/** Checks a processor's options, and works out its traits. */
export function createStep(definition: ProcessorDefinition, options?: unknown): Step {
  return stepUnder(rules, definition, options);
}

/**
 * Makes contexts for what the engine reads before any step runs, so that those reads are recorded too.
 * The contexts share their memos: a module that two steps name is compiled once.
 */
export function detachedContexts(given: Partial<Host> & { root: string }): (trace: Trace) => Context {
  const [step, host] = [createStep({ name: 'ssg' }), hostWith(given)];
  return (trace) => new TaskContext(step, host, trace);
}

/** What a build reports of one pipeline. */
export interface PipelineCounts {
  name: string;
  sources: number;
  pages: number;
  files: number;
}

export function countPipeline(
  name: string,
  sources: number,
  files: readonly CatalogRecord[],
): PipelineCounts {
  return { name, sources, pages: files.filter(isPage).length, files: files.length };
}
