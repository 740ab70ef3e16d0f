import { counted, type Figure, pair, series, share } from '../figures.ts';
import { millrace } from '../generators/millrace.ts';
import { postsFor } from '../inputs/repeat.ts';
import { BareSite, BlogSite, type PostSite } from '../post-site.ts';
import { freePort } from '../processes.ts';
import { Server } from '../server.ts';
import { progress, type Settings } from '../settings.ts';

/** Memory rises and falls with each collection of garbage, so a tenth of the edits stands for each end. */
async function memoryOverEdits(name: string, site: PostSite, edits: number): Promise<Figure[]> {
  const tenth = Math.ceil(edits / 10);
  const sizes: number[] = [];
  const server = new Server(site, await freePort());
  try {
    await server.servesLatest();
    while (sizes.length < edits) {
      site.editAnother();
      await server.servesLatest();
      sizes.push(server.child.megabytes());
      if (sizes.length % tenth === 0)
        progress(`  ${counted(sizes.length, 'edit')}: ${sizes.at(-1)?.toFixed(0)} MB`);
    }
  } finally {
    await server.child.stop();
  }
  const ends = pair(series('at the end', sizes.slice(-tenth)), series('at the start', sizes.slice(0, tenth)));
  const watched = `${name}, ${counted(site.posts.count, 'post')}`;
  return [share(`${watched}: memory of watch after ${counted(edits, 'edit')}`, 'MB', ends, 1.25)];
}

export const endurance = ({ corpora, size, edits, scratch }: Settings): Promise<Figure[]> =>
  memoryOverEdits('Blog', new BlogSite(millrace, scratch, postsFor(corpora, size / 10)), edits);

export const enduranceBare = ({ corpora, size, edits, scratch }: Settings): Promise<Figure[]> =>
  memoryOverEdits('Bare folder', new BareSite(millrace, scratch, postsFor(corpora, size / 10)), edits);
