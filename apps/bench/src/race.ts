import type { PostSite } from './post-site.ts';
import { expectSamePages } from './same-pages.ts';
import type { Settings } from './settings.ts';
import { interleaved } from './site.ts';

type Rebuild = 'nothing changed' | 'one edit';

/** Times cold builds and then rebuilds, with the sites taking turns. The first site is ours. */
export async function race(
  sites: PostSite[],
  { runs, peerSeconds }: Settings,
  rebuilds: Rebuild[] = [],
): Promise<void> {
  const [ours, ...peers] = sites as [PostSite, ...PostSite[]];
  const timeCold = async (site: PostSite): Promise<void> => {
    if (site.isDue('cold', peerSeconds)) await site.clear().time('cold');
  };
  // Compared after the first round, so that unequal work wastes no more time, and before any edit.
  for (const site of sites) await timeCold(site);
  for (const peer of peers) expectSamePages(ours, peer);
  for (const site of [...interleaved(sites, runs)].slice(sites.length)) await timeCold(site);

  const rebuilders = sites.filter(({ generator }) => generator.side !== 'hugo');
  for (const label of rebuilds) {
    for (const site of interleaved(rebuilders, runs)) {
      if (site.isDue(label, peerSeconds)) await (label === 'one edit' ? site.edit() : site).time(label);
    }
  }
}
