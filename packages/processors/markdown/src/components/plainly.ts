import { escapeHtml, splitUrl } from '@millrace/core';
import { isPhoto, isVideo } from '@millrace/pages';
import { admonition, isAdmonitionKind } from '../syntax/boxes.ts';
import { PLAYERS } from '../wiki-links.ts';
import { type Call, element } from './built-in.ts';
import { captionToHtml } from './caption.ts';
import { figureOf, pictureOf, playerOf } from './media.ts';

/** What themes call an admonition, with its kind as an argument. */
const BOX = /^(?:alert|aside|callout|notice|pageinfo)$/i;

function asBox(call: Call): string | undefined {
  const { name } = call.written;
  if (!call.body || !(BOX.test(name) || isAdmonitionKind(name))) return undefined;
  const kinds = [...['type', 'style', 'color', 'context', 0].map((key) => call.text(key) ?? ''), name];
  const { start, end, title } = admonition({ kind: kinds.find(isAdmonitionKind) ?? 'note' });
  const words = captionToHtml(call.text('title') ?? title?.text ?? '');
  return `${start}${title?.start}${words}${title?.end}${call.body}${end}`;
}

/** Most sites have a component of their own for pictures, whose arguments are those of a figure. */
function asMedia(call: Call): string | undefined {
  const src = call.text('src', 'image', 'img', 'url', 'path', 'file', 0) ?? '';
  const { path } = splitUrl(src);
  if (/[{}`$]|^(?!https?:)[a-z]+:/i.test(src)) return undefined;
  if (isVideo(path)) return playerOf('video', src, call);
  if (PLAYERS.audio.test(path)) return playerOf('audio', src, call);
  if (!isPhoto(path) && !/\.svg$/i.test(path)) return undefined;
  return call.written.inline ? pictureOf(src, call) + call.body : figureOf(src, call);
}

/** A call that nothing answers, with the arguments that a reader would miss: a picture, or a card's title, text and link. */
export function plainly(call: Call): string | undefined {
  if (call.isInTag) return undefined;
  const { inline } = call.written;
  const typed = call.text('href', 'link', 'url', 'to');
  // A card's picture is an ornament, and its link what matters.
  const isCard = call.text('href', 'to') && call.text('title', 'text');
  const shown = (inline ? undefined : asBox(call)) ?? (isCard ? undefined : asMedia(call));
  if (shown) return shown;
  // In MDX and Vue an argument may be code.
  const href = typed && /^(?:https?:|mailto:|[^\s:{}()$`]+$)/i.test(typed) ? typed : undefined;
  const [title, text] = [call.text('title', 'text'), call.text('subtitle', 'description')];
  if (!title) {
    const isLabel = call.body && !/<(?:a|p|div|[uo]l|h\d|pre|table)[\s>]/.test(call.body);
    return href && isLabel ? element('a', { href }, call.body) : undefined;
  }
  const label = href ? element('a', { href }, escapeHtml(title)) : escapeHtml(title);
  const words = `<strong>${label}</strong>${text ? ` ${captionToHtml(text)}` : ''}`;
  return inline ? `${words} ${call.body}` : `<p>${words}</p>\n${call.body}`;
}
