import { Parser } from 'htmlparser2';

/** What a reader gets from a finished page. */
export interface Reading {
  isRedirect: boolean;
  /** Everything that a #fragment can reach. */
  anchors: Set<string>;
  allWords: string[];
  /** The page's own part, without what its theme puts around it. */
  own: { headingIds: string[]; words: string[]; links: string[] };
}

const UNSEEN = /^(?:head|script|style|template|noscript|svg|math|button|form)$/;
const FURNITURE = /^(?:nav|aside|footer|dialog)$/;
/** Themes spell maths, diagrams and line numbers in many ways, none of which is prose. */
const NOT_PROSE =
  /(?:^|\s)(?:math|arithmatex|katex|(?:language-)?mermaid|linenos|lnt|ln|toc|headerlink)(?:\s|$)/;
const TEX = /\$\$[^$]+\$\$|\\\(.+?\\\)|\\\[[\s\S]+?\\\]/g;
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[^\P{L}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]+/gu;

const wordsIn = (text: string): string[] => text.replace(TEX, ' ').toLowerCase().match(WORD) ?? [];

interface Place {
  isUnseen: boolean;
  isFurniture: boolean;
  isInHeading: boolean;
  /** The candidates for the page's own part that it lies in. */
  regions: Region[];
}

class Region {
  text = '';
  readonly headingIds: string[] = [];
  readonly links: string[] = [];
}

export function readHtml(html: string): Reading {
  const [whole, main] = [new Region(), new Region()];
  const articles: Region[] = [];
  const anchors = new Set<string>();
  const open: Place[] = [{ isUnseen: false, isFurniture: false, isInHeading: false, regions: [whole] }];
  let [allText, isRedirect] = ['', false];

  const addText = (text: string): void => {
    const { isUnseen, isFurniture, regions } = open.at(-1) as Place;
    if (isUnseen) return;
    allText += text;
    for (const region of isFurniture ? [] : regions) region.text += text;
  };
  const enter = (name: string, attributes: Record<string, string>): void => {
    const outer = open.at(-1) as Place;
    const place = {
      isUnseen: outer.isUnseen || UNSEEN.test(name) || NOT_PROSE.test(attributes.class ?? ''),
      isFurniture:
        outer.isFurniture || FURNITURE.test(name) || (name === 'header' && outer.regions.length === 1),
      isInHeading: outer.isInHeading || /^h[1-6]$/.test(name),
      regions: [...outer.regions],
    };
    if ((name === 'main' || attributes.role === 'main') && !place.regions.includes(main))
      place.regions.push(main);
    if (name === 'article') place.regions.push(articles[articles.push(new Region()) - 1] as Region);
    open.push(place);
    isRedirect ||= name === 'meta' && /^refresh$/i.test(attributes['http-equiv'] ?? '');
    const id = attributes.id ?? (name === 'a' ? attributes.name : undefined);
    const link = attributes.href ?? attributes.src;
    if (id) anchors.add(id);
    for (const region of place.isFurniture || place.isUnseen ? [] : place.regions) {
      if (id && place.isInHeading) region.headingIds.push(id);
      if (link) region.links.push(link);
    }
    // Highlighters cut code into different pieces, so only other tags end a word.
    if (name !== 'span') addText(' ');
  };
  new Parser({ onopentag: enter, ontext: addText, onclosetag: () => open.length > 1 && open.pop() }).end(
    html,
  );

  const likeliest = [articles.length === 1 ? articles[0] : undefined, main].find((each) => each?.text.trim());
  const { text, headingIds, links } = likeliest ?? whole;
  return {
    isRedirect,
    anchors,
    allWords: wordsIn(allText),
    own: { headingIds, words: wordsIn(text), links },
  };
}
