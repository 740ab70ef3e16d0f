import { fromLengthCode, MOST_COUNT, PART_SHIFT, readPages, type Shard, TITLE_BIT } from './format.ts';
import type { IndexFiles } from './index-files.ts';
import { type Lookup, lookupsOf, type Need } from './query.ts';
import { IN_TITLE, WITH_ACCENTS } from './words.ts';

/** How much of the index one query may fetch. The scripts and eight excerpts bring it to under 300 KB. */
const MOST_BYTES = 160_000;
/** A list of thousands of shards is itself a large fetch, so those beyond the first take from the allowance. */
const SHARD_LIST = { free: 500, bytesEach: 14 };
/** BM25's usual constants, and what a word in the title adds, where the text gives at most `SATURATION + 1`. */
const SATURATION = 1.2;
const LENGTH_EFFECT = 0.75;
const TITLE_BONUS = 1.5;
const PARTS_SHARE = 0.5;
const LAST_UNIT = '\uffff';

export interface Ranked {
  page: number;
  score: number;
  /** The part of the page's text that best shows why. */
  part: number;
}

export interface Ranking {
  pages: Ranked[];
  /** How much each lookup tells, by how few pages answer it. */
  rarities: Map<Lookup, number>;
}

interface Hit {
  count: number;
  inTitle: number;
  closeness: number;
  part: number;
}

/** Chooses shards until the allowance is spent: first for the words as typed, then for their other forms. */
function chooseShards(needs: Need[], index: IndexFiles): Map<Lookup, Set<Shard>> {
  const chosen = new Map<Lookup, Set<Shard>>();
  const all = new Set<Shard>();
  const listBytes = SHARD_LIST.bytesEach * Math.max(0, index.contents.shards.length - SHARD_LIST.free);
  let left = Math.max(MOST_BYTES - listBytes, MOST_BYTES / 2);
  const take = (lookup: Lookup, shards: Shard[]): boolean => {
    const cost = shards.reduce((sum, shard) => sum + (all.has(shard) ? 0 : shard.size), 0);
    if (cost > left && all.size > 0) return false;
    left -= cost;
    for (const shard of shards) all.add(shard);
    chosen.set(lookup, new Set([...(chosen.get(lookup) ?? []), ...shards]));
    return true;
  };
  const starting = (start: string): Shard[] => index.shardsBetween(start, start + LAST_UNIT);
  const typed = needs.flatMap((need) => ('pieces' in need ? need.pieces : [need.whole]));
  const parts = needs.flatMap((need) => ('pieces' in need ? [] : need.parts));
  // Long words tell most, should there be no room for all.
  for (const lookup of [...typed.sort((a, b) => b.text.length - a.text.length), ...parts])
    take(lookup, index.shardsBetween(lookup.text, lookup.text + WITH_ACCENTS + LAST_UNIT));
  const words = [...chosen.keys()].filter((lookup) => lookup.root !== undefined);
  const tooWide = words.filter((lookup) => {
    const shards = starting(lookup.root as string);
    return shards.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES || !take(lookup, shards);
  });
  for (const lookup of tooWide)
    for (const shard of [...starting(IN_TITLE + lookup.text), ...starting(lookup.text)])
      take(lookup, [shard]);
  return chosen;
}

async function hitsOf(lookup: Lookup, shards: Set<Shard>, index: IndexFiles): Promise<Map<number, Hit>> {
  const hits = new Map<number, Hit>();
  const entries = (await Promise.all([...shards].map((shard) => index.entriesOf(shard)))).flat();
  for (const { term, pages } of entries) {
    const isCopy = term.startsWith(IN_TITLE);
    const closeness = lookup.closeness(isCopy ? term.slice(1) : term);
    if (!closeness) continue;
    readPages(pages, (page, value) => {
      const hit = hits.get(page) ?? { count: 0, inTitle: 0, closeness: 0, part: 0 };
      hits.set(page, hit);
      if (value & TITLE_BIT) hit.inTitle = Math.max(hit.inTitle, closeness);
      if (isCopy) return;
      hit.count += closeness * (value & MOST_COUNT);
      if (closeness > hit.closeness) Object.assign(hit, { closeness, part: value >> PART_SHIFT });
    });
  }
  return hits;
}

/** Whether each character of a run is in a piece that was found. Pieces across two words need not be. */
function isCovered(found: boolean[], pieceLength: number): boolean {
  return (
    !!found[0] && !!found.at(-1) && found.every((_, at) => found.slice(at, at + pieceLength).includes(true))
  );
}

/** The pages that have all that was typed, best first. */
export async function rank(needs: Need[], index: IndexFiles): Promise<Ranking> {
  const { lengths, pages: pageCount } = index.contents;
  const hits = new Map<Lookup, Map<number, Hit>>();
  const rarities = new Map<Lookup, number>();
  const chosen = [...chooseShards(needs, index)];
  const loaded = await Promise.all(chosen.map(([lookup, shards]) => hitsOf(lookup, shards, index)));
  for (const [place, [lookup]] of chosen.entries()) {
    const found = loaded[place] as Map<number, Hit>;
    hits.set(lookup, found);
    rarities.set(lookup, Math.log(1 + (pageCount - found.size + 0.5) / (found.size + 0.5)));
  }

  // What there was no room to look up is taken to be everywhere.
  const has = (lookup: Lookup, page: number): boolean => hits.get(lookup)?.has(page) ?? true;
  const meets = (need: Need, page: number, isLoose: boolean): boolean => {
    if (!('pieces' in need))
      return (
        has(need.whole, page) ||
        (need.parts.length > 0 && need.parts.every((part) => hits.get(part)?.has(page)))
      );
    const found = need.pieces.map((piece) => has(piece, page));
    const pieceLength = need.pieces[0]?.text.length ?? 0;
    return isLoose && pieceLength < 3
      ? 2 * found.filter(Boolean).length >= found.length
      : isCovered(found, pieceLength);
  };
  const candidates = [...new Set(loaded.flatMap((found) => [...found.keys()]))];
  const meeting = (isLoose: boolean): number[] =>
    candidates.filter((page) => needs.every((need) => meets(need, page, isLoose)));
  const strict = meeting(false);

  const lengthOf = (page: number): number => fromLengthCode(lengths.charCodeAt(page));
  const usualLength = [...lengths].reduce((sum, _, page) => sum + lengthOf(page), 0) / pageCount;
  const score = (page: number): Ranked => {
    const damping = SATURATION * (1 - LENGTH_EFFECT + (LENGTH_EFFECT * lengthOf(page)) / usualLength);
    const ranked = { page, score: 0, part: 0 };
    let rarest = 0;
    for (const need of needs) {
      for (const lookup of lookupsOf(need)) {
        const hit = hits.get(lookup)?.get(page);
        if (!hit) continue;
        const share = 'pieces' in need || lookup === need.whole ? 1 : PARTS_SHARE;
        const rarity = share * (rarities.get(lookup) as number);
        ranked.score +=
          rarity * ((hit.count * (SATURATION + 1)) / (hit.count + damping) + TITLE_BONUS * hit.inTitle);
        if (rarity <= rarest) continue;
        rarest = rarity;
        ranked.part = hit.part;
      }
    }
    return ranked;
  };
  // A Korean word with another particle, or a Japanese verb in another form, shares only some of its pieces.
  const pages = (strict.length > 0 ? strict : meeting(true)).map(score);
  return { pages: pages.sort((a, b) => b.score - a.score || a.page - b.page), rarities };
}
