import { escapeHtml } from '@millrace/core';
import { admonition, isAdmonitionKind } from '../syntax/boxes.ts';
import { type Call, element } from './built-in.ts';
import { captionToHtml } from './caption.ts';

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

/** A call that nothing answers, with the arguments that a reader would miss: a card's title, text and link. */
export function plainly(call: Call): string | undefined {
  if (call.isInTag) return undefined;
  const { inline } = call.written;
  const box = inline ? undefined : asBox(call);
  if (box) return box;
  const typed = call.text('href', 'link', 'url', 'to');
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
