import { defineProcessor, type Processor } from '@millrace/core';
import { type FeedOptions, type Options, options } from './options.ts';

export type { FeedOptions };

/** Adds feeds of the newest pages. It takes nothing: every file passes through as it is. */
export const feed: Processor<FeedOptions> = defineProcessor<FeedOptions, Options>({
  name: 'feed',
  options,
  takes: false,
  // Not `data.terms`: it follows the lists' folders where they are known, and does as well without.
  uses: ['page'],
  end: async (context) => (await import('./write-feeds.ts')).writeFeeds(context),
});

export default feed;
