import { defineProcessor, moveTo, type Processor, pathOf, SiteError, withoutExtension } from '@millrace/core';
import * as v from 'valibot';

const options = v.strictObject({
  author: v.pipe(v.optional(v.string()), v.description('The author of pages that name none.')),
  title: v.pipe(v.optional(v.string()), v.description('The title of pages that have none.')),
});

export type SwingorFrontMatterOptions = v.InferInput<typeof options>;

const OPENING = /^\s*?---[^\S\n]*\n/;
const CLOSING = /^(?:---|\.\.\.)[^\S\n]*(?:\n|$)/m;
/** Only variables to swingor, while Millrace would move or hide the page for them. */
const STEERING = /^(?:slug|permalink|layout|aliases|published|draft)$/i;

function split(text: string): { pairs: [string, string][]; markdown: string } {
  const opened = OPENING.exec(text)?.[0].length ?? 0;
  const closing = opened > 0 ? CLOSING.exec(text.slice(opened)) : null;
  if (!closing) {
    if (opened > 0 && /^[\w-]+ *:/.test(text.slice(opened))) {
      throw new SiteError({
        line: 1,
        message: 'This front matter is never closed.',
        remedy: 'End it with ---.',
      });
    }
    // Empty front matter keeps the markdown step from finding any.
    return { pairs: [], markdown: /^\s*[-+–—]/.test(text) ? `---\n---\n${text}` : text };
  }
  const lines = text.slice(opened, opened + closing.index).split('\n');
  const pairs = lines.flatMap((line): [string, string][] => {
    const colon = line.indexOf(':');
    const key = line.slice(0, Math.max(0, colon)).trim();
    return key && !key.startsWith('#') ? [[key, line.slice(colon + 1).trim()]] : [];
  });
  const body = text.slice(opened + closing.index + closing[0].length);
  return { pairs, markdown: `---${'\n'.repeat(lines.length)}---\n${body}` };
}

/** Reads front matter as swingor does, each line split at its first colon. It goes before `markdown`. */
export const swingorFrontMatter: Processor<SwingorFrontMatterOptions> = defineProcessor({
  name: 'swingor-front-matter',
  gives: ['variables'],
  options,
  include: ['*.md', '*.markdown'],
  file(file, context): undefined {
    const { pairs, markdown } = split(context.textOf(file));
    const isDraft = pairs.some(([key, value]) => /^draft$/i.test(key) && /^["']?(?:true|yes)\b/i.test(value));
    if (isDraft && !context.drafts) {
      context.warn({
        message: 'This page is marked as a draft, so it is left out, though swingor would publish it.',
        remedy: 'To publish it, remove its "draft" line.',
      });
    }
    const defaults = Object.entries(context.options);
    const lacking = defaults.filter(([name]) => !pairs.some(([key]) => key.toLowerCase() === name));
    file.variables = Object.fromEntries([...defaults, ...pairs]);
    file.data = {
      ...file.data,
      ...Object.fromEntries([...lacking, ...pairs.filter(([key]) => !STEERING.test(key))]),
      ...(isDraft && { draft: true }),
    };
    file.contents = Buffer.from(markdown);
    moveTo(file, `${withoutExtension(pathOf(file))}.md`);
    return undefined;
  },
});
