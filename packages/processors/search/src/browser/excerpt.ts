import type { Section, TextPart } from './format.ts';
import type { Lookup } from './query.ts';
import { pieceLengthOf, termsOf, usualForm } from './words.ts';

/** In characters. Those of Chinese, Japanese and Korean are wider, and say more. */
const EXCERPT_LENGTH = { narrow: 170, wide: 80 };
const HEADING_BONUS = 1.5;

interface Match {
  start: number;
  end: number;
  lookup: Lookup;
  worth: number;
}

export interface Excerpt {
  section: Section | undefined;
  /** Plain and matching text by turns, starting with plain. */
  pieces: string[];
}

/** The sum of each lookup's best match. */
function worthOf(matches: Match[]): number {
  const best = new Map<Lookup, number>();
  for (const { lookup, worth } of matches) best.set(lookup, Math.max(worth, best.get(lookup) ?? 0));
  return [...best.values()].reduce((sum, worth) => sum + worth, 0);
}

/** The matches, close enough together for one excerpt, that are worth most. */
function bestStretch(matches: Match[], length: number): Match[] {
  let best: Match[] = [];
  let most = 0;
  let end = 0;
  for (const [first, { start }] of matches.entries()) {
    while (end <= first || (matches[end]?.end as number) <= start + 0.75 * length) end++;
    const stretch = matches.slice(first, end);
    const worth = worthOf(stretch);
    if (worth <= most) continue;
    most = worth;
    best = stretch;
  }
  return best;
}

const lengthFor = (text: string): number =>
  (text.match(/[\u3000-\ud7a3]/g)?.length ?? 0) > text.length / 3
    ? EXCERPT_LENGTH.wide
    : EXCERPT_LENGTH.narrow;

/** Moves a cut to a space nearby, or at least out of the middle of a character. */
function cutAt(text: string, place: number): number {
  if (place <= 0 || place >= text.length) return Math.max(0, Math.min(place, text.length));
  const space = text.lastIndexOf(' ', place);
  if (space !== -1 && place - space < 16) return space;
  let at = place;
  while (at > 0 && /[\p{M}\udc00-\udfff]/u.test(text.charAt(at))) at--;
  return at;
}

function piecesOf(text: string, matches: Match[]): string[] {
  const length = lengthFor(text);
  const first = bestStretch(matches, length)[0]?.start ?? 0;
  const from = cutAt(text, Math.min(first - Math.floor(length / 4), text.length - length));
  let to = text.length - from < 1.2 * length ? text.length : cutAt(text, from + length);
  const pieces: string[] = [];
  let at = from;
  for (const { start, end } of matches) {
    if (start < from || start >= to || end <= at) continue;
    if (start <= at && pieces.length > 0) pieces.push(`${pieces.pop()}${text.slice(at, end)}`);
    else pieces.push(text.slice(at, start), text.slice(start, end));
    at = end;
  }
  to = Math.max(to, at);
  pieces.push(text.slice(at, to) + (to < text.length ? ' …' : ''));
  if (from > 0) pieces[0] = `… ${pieces[0]?.trimStart()}`;
  return pieces;
}

/** Finds a query's words in the text of its results. */
export class Marker {
  readonly #closeness = new Map<string, number[]>();
  readonly #lookups: Lookup[];

  constructor(
    readonly rarities: Map<Lookup, number>,
    readonly pattern: RegExp,
  ) {
    this.#lookups = [...rarities.keys()];
  }

  #closenessOf(word: string): number[] {
    let known = this.#closeness.get(word);
    if (!known) {
      const terms = termsOf(word);
      known = this.#lookups.map((lookup) =>
        terms.reduce((most, term) => Math.max(most, lookup.closeness(term)), 0),
      );
      this.#closeness.set(word, known);
    }
    return known;
  }

  #matchesIn(text: string): Match[] {
    const matches: Match[] = [];
    for (const { 0: token, index } of text.matchAll(this.pattern)) {
      const run = pieceLengthOf(token) ? usualForm(token) : undefined;
      const closeness = run ? [] : this.#closenessOf(token);
      for (const [place, lookup] of this.#lookups.entries()) {
        const rarity = this.rarities.get(lookup) as number;
        const worth = rarity * (closeness[place] ?? 0);
        if (worth) matches.push({ start: index, end: index + token.length, lookup, worth });
        for (
          let at = run?.indexOf(lookup.text) ?? -1;
          run && at !== -1;
          at = run.indexOf(lookup.text, at + 1)
        ) {
          // Where half-width kana were joined, places in the run are not those in the text.
          const isAligned = run.length === token.length;
          const start = isAligned ? index + at : index;
          matches.push({
            start,
            end: start + (isAligned ? lookup.text : token).length,
            lookup,
            worth: rarity,
          });
        }
      }
    }
    return matches.sort((a, b) => a.start - b.start || a.end - b.end);
  }

  /** The section that answers the query best, which is none where the title does, and some of its text. */
  excerptOf({ meta, sections }: TextPart): Excerpt {
    const rated = sections.map((section) => {
      const matches = this.#matchesIn(section.text);
      const inHeading = this.#matchesIn(section.heading ?? '');
      const nearby = bestStretch(matches, lengthFor(section.text));
      const whole = worthOf([...matches, ...inHeading]);
      return {
        section,
        matches,
        whole,
        worth: 2 * whole + worthOf(nearby) + HEADING_BONUS * worthOf(inHeading),
      };
    });
    const best = rated.reduce((most, each) => (each.worth > most.worth ? each : most));
    const isWholePage = worthOf(this.#matchesIn(meta.title ?? '')) >= best.whole;
    const later = rated.slice(isWholePage ? 0 : rated.indexOf(best));
    const marked = isWholePage ? later.find(({ matches }) => matches.length > 0) : undefined;
    const shown = marked ?? later.find(({ section }) => section.text) ?? best;
    const { heading, text } = shown.section;
    // The heading is shown too where nothing else would be marked.
    const shownText =
      shown.matches.length === 0 && !isWholePage && best.section.heading
        ? `${best.section.heading} – ${text}`
        : text || (heading ?? '');
    return {
      section: isWholePage || !best.section.id ? undefined : best.section,
      pieces: piecesOf(shownText, shownText === text ? shown.matches : this.#matchesIn(shownText)),
    };
  }
}
