import { decodePath, htmlToText, isExternalUrl, splitUrl } from '@millrace/core';
import type { Entry } from '../book-parts.ts';
import type { ScriptConfig } from '../script-data/script-config.ts';
import { isTable, type Table } from '../script-data/values.ts';
import { tidy } from '../translation.ts';
import { withEnding } from './addresses.ts';

/** The source of each page, by its path after rewrites. */
export type Sources = Map<string, string>;

function urlOf(link: string, sources: Sources): string {
  if (isExternalUrl(link)) return link;
  const { path, suffix } = splitUrl(link.replace(/^\.?\/*/, '/'));
  const stem = decodePath(path)
    .slice(1)
    .replace(/\.(?:md|html)$/, '');
  const source = sources.get(`${stem}.md`) ?? sources.get(`${stem.replace(/(?<=[^/])$/, '/')}index.md`);
  return (source ?? withEnding(path)) + suffix;
}

function entriesOf(
  items: unknown,
  name: string,
  config: ScriptConfig,
  sources: Sources,
  outerBase = '',
): Entry[] {
  return config.tables(items, name).flatMap((item) => {
    const base = config.text(item.base, name) || outerBase;
    const typed = config.text(item.link, name);
    const link =
      typed && base && !isExternalUrl(typed)
        ? base + typed.replace(/^\//, base.endsWith('/') ? '' : '/')
        : typed;
    const title = htmlToText(config.text(item.text, `a title in ${name}`) ?? '');
    const children = entriesOf(item.items, name, config, sources, base);
    if (!title && !link) return children;
    const collapsed = children.length > 0 && name === 'the sidebar' ? item.collapsed === true : undefined;
    return tidy({ title, url: link && urlOf(link, sources), collapsed, children });
  });
}

/** Undefined where code makes the sidebar, which leaves it to the theme to follow the folders. */
function sidebarOf(given: unknown, config: ScriptConfig, sources: Sources): unknown {
  if (!given) return false;
  const name = 'the sidebar';
  const sidebar = config.known(given, name, 'it follows the folders');
  if (Array.isArray(sidebar)) return entriesOf(sidebar, name, config, sources);
  const lists = Object.entries(config.table(sidebar, name)).flatMap(([prefix, list]): [string, unknown][] => {
    const { items, base } = isTable(list) ? list : { items: list, base: '' };
    const address = prefix.replace(/^\/?/, '/');
    if (config.known(items, name, 'it follows the folders'))
      return [[address, entriesOf(items, name, config, sources, config.text(base, name))]];
    const below = [...sources].filter(([path]) => `/${path}`.startsWith(address));
    return [[address, below.map(([, source]) => source)]];
  });
  return lists.length > 0 ? Object.fromEntries(lists) : undefined;
}

function logoOf(given: unknown, config: ScriptConfig): unknown {
  if (!isTable(given)) return config.text(given, 'the logo');
  const pathOf = (each: unknown): string | undefined =>
    config.text(isTable(each) ? each.src : each, 'the logo');
  return tidy({
    light: pathOf(given.src ?? given.light),
    dark: pathOf(given.dark),
    alt: config.text(given.alt, 'the logo'),
  });
}

function headOf(head: unknown, config: ScriptConfig): Table {
  const tags = config
    .list(head, 'head')
    .flatMap((tag) => (Array.isArray(tag) && isTable(tag[1]) ? { ...tag[1], tag: tag[0] } : []));
  const hrefs = (rel: RegExp): string[] =>
    tags.flatMap(
      (tag: Table) =>
        (typeof tag.rel === 'string' && rel.test(tag.rel) && config.text(tag.href, 'head')) || [],
    );
  return { icon: hrefs(/^(?:shortcut )?icon$/)[0], styles: hrefs(/^stylesheet$/) };
}

const NAMES: Record<string, string> = {
  github: 'GitHub',
  gitlab: 'GitLab',
  youtube: 'YouTube',
  linkedin: 'LinkedIn',
  npm: 'npm',
};

function linksOf(given: unknown, config: ScriptConfig): Table {
  const links = config.tables(given, 'socialLinks').flatMap(({ icon, link, ariaLabel }) => {
    const url = config.text(link, 'socialLinks');
    const named =
      typeof icon === 'string'
        ? (NAMES[icon] ?? icon.replace(/^./, (first) => first.toUpperCase()))
        : undefined;
    const title =
      config.text(ariaLabel, 'socialLinks') ?? named ?? url?.replace(/^\w+:\/*(?:www\.)?|(?<=\w)\/.*/g, '');
    return url ? { title, url } : [];
  });
  const repository = links.find(({ url }) => /^https:\/\/(?:github|gitlab)\.com\/[^/]+\/[^/]+/.test(url));
  return { repository: repository?.url, links: links.filter((link) => link !== repository) };
}

/** The theme's settings for one language, from its layers of configuration made into one. */
export function settingsOf(values: Table, config: ScriptConfig, sources: Sources): Table {
  const theme = config.table(values.themeConfig, 'themeConfig');
  const footer = config.table(theme.footer, 'the footer');
  const editLink = config.table(theme.editLink, 'editLink');
  const pattern = config.call(editLink.pattern, {
    filePath: ':path',
    relativePath: ':path',
    frontmatter: {},
  });
  return tidy({
    title: config.title(values.title) ?? 'VitePress',
    description: config.text(values.description, 'the description'),
    language: config.text(values.lang, 'lang') ?? 'en-US',
    logo: logoOf(theme.logo, config),
    ...headOf(values.head, config),
    ...linksOf(theme.socialLinks, config),
    editUrl: config.text(pattern, 'editLink'),
    footer: config.texts([footer.message, footer.copyright], 'the footer').map(htmlToText).join(' · '),
    menu: entriesOf(theme.nav, 'nav', config, sources),
    sidebar: sidebarOf(theme.sidebar, config, sources),
  });
}
