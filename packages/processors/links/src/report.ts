import { posix } from 'node:path';
import {
  basePathOf,
  type Context,
  compareText,
  decodePath,
  type FileView,
  folderOf,
  isExternalUrl,
  type Problem,
  splitUrl,
} from '@millrace/core';
import type { BrokenLink } from './check.ts';
import type { Options } from './options.ts';
import { type Place, placeFinder } from './places.ts';
import { suggester } from './suggestions.ts';

interface Finding {
  file: FileView;
  link: BrokenLink;
}

const WIKI_LINK = /^wiki:/;

function group(findings: Finding[], keyOf: (link: BrokenLink) => string): Map<string, Finding[]> {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    const key = keyOf(finding.link);
    const members = groups.get(key);
    if (members) members.push(finding);
    else groups.set(key, [finding]);
  }
  return groups;
}

/** Leaves out the links that lists and summaries repeat from a page that answers for them itself. */
function withoutQuoted(others: Finding[], own: Finding[]): Finding[] {
  const targetOf = (link: BrokenLink): string => `${link.path}#${link.anchor?.name ?? ''}`;
  const isInSummary = ({ file, link }: Finding): boolean => String(file.page?.summary).includes(link.path);
  const wanted = new Set(others.map(({ link }) => targetOf(link)));
  const summarised = new Map(
    [...group(own, targetOf)]
      .filter(([target]) => wanted.has(target))
      .map(([target, authors]) => [target, authors.some(isInSummary)]),
  );
  return others.filter(({ file, link }) => {
    const isQuoted = summarised.get(targetOf(link));
    return isQuoted === undefined || !(isQuoted || file.page?.list || file.page?.isIndex);
  });
}

/** Spells a suggestion the way the link was written: as a file beside the source, or as an address. */
function spell(target: FileView, place: Place): string {
  const { path, suffix } = splitUrl(place.href);
  if (WIKI_LINK.test(path) && target.page) return `[[${target.page.title}]]`;
  if (isExternalUrl(path)) return decodePath(target.absoluteUrl) + suffix;
  const namesSource = !path.startsWith('/') && /\.(?!html?$)[a-z\d]+$/i.test(path) && !target.madeBy;
  const spelt = namesSource ? posix.relative(`/${folderOf(place.file)}`, `/${target.source}`) : target.url;
  return (namesSource ? spelt : decodePath(spelt)).replace(/[ #?]/g, encodeURIComponent) + suffix;
}

function describer(context: Context<Options>): (link: BrokenLink, place: Place, note?: string) => Problem {
  const base = basePathOf(context.site.url);
  let suggest: ReturnType<typeof suggester> | undefined;
  return ({ kind, path, anchor }, place, note = '') => {
    const { href, ...where } = place;
    const shown = WIKI_LINK.test(href) ? `[[${href.replace(WIKI_LINK, '')}]]` : href;
    const subject = `The ${kind} "${decodePath(shown)}"`;
    if (anchor) {
      return {
        ...where,
        message: `${subject} names an anchor that ${anchor.page ?? 'this page'} does not have.${note}`,
        remedy: anchor.closest
          ? `Did you mean "#${anchor.closest}"?`
          : 'Correct it, or give a heading that id.',
      };
    }
    suggest ??= suggester(context.catalog.files, base);
    const target = suggest(path);
    const address = decodePath(path);
    const fault = address.startsWith(decodePath(base))
      ? `is broken: nothing is published at ${address}`
      : `leads outside the site, which is served at ${decodePath(base)}`;
    const suggestion = target && spell(target, place);
    return {
      ...where,
      message: `${subject} ${fault}.${note}`,
      remedy:
        suggestion && suggestion !== href
          ? `Did you mean "${suggestion}"?`
          : 'Correct it, publish the file, or list it under "ignore".',
    };
  };
}

/** One problem for each place where someone has to mend a link, in the order of files and lines. */
export function describeBrokenLinks(context: Context<Options>): Problem[] {
  // Asked of the catalog, so that no page without a finding is read.
  const faulty = new Set(context.catalog.filesWith('brokenLinks'));
  if (faulty.size === 0) return [];
  const findings = context.files
    .filter((file) => faulty.has(file))
    .flatMap((file) => (file.property<BrokenLink[]>('brokenLinks') ?? []).map((link) => ({ file, link })));
  if (findings.length === 0) return [];
  const describe = describer(context);
  const own = findings.filter(({ link }) => link.mentions.length > 0);
  const problems = own.flatMap(({ file, link }) =>
    link.mentions.map((mention) => describe(link, { file: file.source, ...mention })),
  );

  const findPlace = placeFinder(context.options.layouts, context);
  const others = findings.filter(({ link }) => link.mentions.length === 0);
  for (const [href, repeats] of group(withoutQuoted(others, own), (link) => link.href)) {
    const { file, link } = repeats.find((finding) => !finding.file.madeBy) ?? (repeats[0] as Finding);
    const place = findPlace(href, file.source) ?? { file: file.source, href };
    const pages = repeats.length === 1 ? file.source : `${repeats.length} pages, such as ${file.source}`;
    const isInOwnSource = repeats.length === 1 && place.file === file.source && place.line !== undefined;
    problems.push(describe(link, place, isInOwnSource || !file.page ? '' : ` A layout puts it on ${pages}.`));
  }
  // Several stylesheets may import the one that has the fault.
  const distinct = [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
  return distinct.sort((a, b) => compareText(a.file ?? '', b.file ?? '') || (a.line ?? 0) - (b.line ?? 0));
}
