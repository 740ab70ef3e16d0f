import type { Context, PageFile } from '@millrace/core';
import {
  CALL_MARK,
  type CallsNote,
  COMPONENTS,
  replaceCalls,
  replaceContent,
  withoutCallMarks,
} from '@millrace/pages';
import { decodeUtf8 } from '@millrace/text';
import { type BuiltIn, Call } from './built-in.ts';
import { codepen, gist, instagram, post, vimeo, youtube } from './embeds.ts';
import { icon } from './icon.ts';
import { figure, gallery, player, qr } from './media.ts';
import { plainly } from './plainly.ts';
import { badge, details, katex, mermaid, param, ref } from './text.ts';

/** By their names in lower case, without hyphens and underscores. */
const BUILT_INS = new Map<string, BuiltIn>(
  Object.entries({
    audio: player('audio', 'talk.mp3'),
    badge,
    codepen,
    comment: () => '',
    details,
    figure,
    gallery,
    gist,
    icon,
    instagram,
    instagramsimple: instagram,
    katex,
    mermaid,
    param,
    qr,
    raw: ({ body }) => body,
    ref,
    relref: ref,
    tweet: post,
    twitter: post,
    twittersimple: post,
    video: player('video', 'film.mp4'),
    vimeo,
    vimeosimple: vimeo,
    vpre: ({ body }) => body,
    x: post,
    xsimple: post,
    youtube,
  } satisfies Record<string, BuiltIn>),
);

const between = (kind: string, number: number, html: string): string =>
  `<!--${kind} ${number}-->${html}<!--/${kind} ${number}-->`;

/**
 * Puts the built-in components in place of a page's calls, and leaves the text of any other. What the
 * template step needs to put the site's own there instead is kept as `file.calls`.
 */
export async function renderCalls(file: PageFile, context: Context): Promise<void> {
  const list = (file.components ?? []).map((call) => ({ ...call }));
  delete file.components;
  const marked = decodeUtf8(file.contents);
  const replaced = await replaceCalls({ marked, list }, async (call, { number, inner, isInTag }) => {
    const body = inner.trim() && between('body', number, inner);
    const builtIn = BUILT_INS.get(call.name.toLowerCase().replace(/[-_]/g, ''));
    const given = new Call(call, body, isInTag, file, context);
    const result = await builtIn?.(given);
    if (typeof result !== 'string') call.fault = result ?? 'unknown';
    else if (!result.includes(body)) call.hiddenBody = withoutCallMarks(inner);
    const shown = typeof result === 'string' ? result : builtIn ? undefined : plainly(given);
    return between('component', number, shown ?? (body || inner));
  });
  replaceContent(file, replaced);
  file.calls = { marked: replaced.html, list };
  const shown = new Set(replaced.html.match(CALL_MARK));
  const open = list
    .filter(({ fault }, number) => fault && shown.has(`<!--component ${number}-->`))
    .map(({ name, line, fault }) => ({ name, line, fault }));
  if (open.length > 0) context.note(COMPONENTS, { file: file.origin.source, open } satisfies CallsNote);
}
