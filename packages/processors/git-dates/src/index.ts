import { type Context, defineProcessor, type Processor, type ProcessorDefinition } from '@millrace/core';
import * as v from 'valibot';
import { type Dates, readHistory } from './history.ts';

const options = v.strictObject({
  created: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Whether a page with no date gets that of its first commit, which makes it a post.'),
  ),
});

export type GitDatesOptions = v.InferInput<typeof options>;

/** Threads and pipelines share git's answer as a file, which is never published. */
const history: ProcessorDefinition = {
  name: 'git history',
  only: 'isGitHistory',
  takes: false,
  wholeSite: 'generate',
  followUps: [
    {
      name: 'git history, done with',
      only: 'isGitHistory',
      takes: false,
      wholeSite: 'render',
      file: () => null,
    },
  ],
  async end(context) {
    if (context.catalog.filesWith('isGitHistory').length > 0) return [];
    return Object.assign(context.createFile('.git-dates', JSON.stringify(await readHistory(context))), {
      isGitHistory: true,
    });
  },
};

function datesOf(outer: Context): Promise<Dates> {
  return outer.memo('dates', async (context) => {
    const [shared] = context.catalog.filesWith('isGitHistory');
    // A gulpfile has one thread, and no step before this one.
    return shared ? JSON.parse(shared.contents.toString()) : readHistory(context);
  });
}

/** Gives each page the time of its last commit as `updated`, unless its front matter has one. */
export const gitDates: Processor<GitDatesOptions> = defineProcessor({
  name: 'git-dates',
  options,
  only: 'page',
  uses: ['page'],
  takes: false,
  wholeSite: 'generate',
  prelude: history,
  async file({ page, data, origin }, context): Promise<void> {
    const dates = await datesOf(context);
    const source = typeof data.untranslated === 'string' ? data.untranslated : origin.source;
    const [updated, created] = Object.hasOwn(dates, source) ? (dates[source] ?? []) : [];
    if (!page || !updated) return;
    if (context.options.created && created) page.date ??= new Date(created);
    // Committing a post is not updating it.
    if (!page.date || updated !== created) page.updated ??= new Date(updated);
  },
});

export default gitDates;
