import type { Tool } from './generators/generator.ts';
import type { PostSite } from './post-site.ts';
import { expectSamePages } from './same-pages.ts';
import type { Settings } from './settings.ts';
import { interleaved, type Site } from './site.ts';

type Rebuild = 'nothing changed' | 'one edit';

/** Times cold builds, with the sites taking turns. The first site is ours. */
export async function raceCold<Each extends Site<Tool>>(
  sites: Each[],
  { runs, peerSeconds }: Settings,
  expectSame: (ours: Each, peer: Each) => void,
): Promise<void> {
  const [ours, ...peers] = sites as [Each, ...Each[]];
  const timeCold = async (site: Each): Promise<void> => {
    if (site.isDue('cold', peerSeconds)) await site.clear().time('cold');
  };
  // Compared after the first round, so that unequal work wastes no more time, and before any edit.
  for (const site of sites) await timeCold(site);
  for (const peer of peers) expectSame(ours, peer);
  for (const site of [...interleaved(sites, runs)].slice(sites.length)) await timeCold(site);
}

/** Times cold builds of posts, and then rebuilds. */
export async function race(sites: PostSite[], settings: Settings, rebuilds: Rebuild[] = []): Promise<void> {
  const { runs, peerSeconds } = settings;
  await raceCold(sites, settings, expectSamePages);
  const rebuilders = sites.filter(({ generator }) => generator.side !== 'hugo');
  for (const label of rebuilds) {
    for (const site of interleaved(rebuilders, runs)) {
      if (site.isDue(label, peerSeconds)) await (label === 'one edit' ? site.edit() : site).time(label);
    }
  }
}
