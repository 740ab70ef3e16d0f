import { closestMatch, isSiteError, messageOf, type Problem, SiteError } from '@millrace/core';
import type { Liquid, Token } from 'liquidjs';
import { LiquidError } from './library.ts';

/** Liquid keeps one string with each token. It carries the line that the text starts on, below any front matter. */
export function labelOf(path: string, firstLine: number): string {
  return `${firstLine}:${path}`;
}

export function pathInLabel(label: string): string {
  return label.slice(label.indexOf(':') + 1);
}

export function placeOf(token: Token, fallback = ''): { file: string; line: number; column?: number } {
  const label = token.file ?? fallback;
  const [line = 1, column] = token.getPosition();
  return { file: pathInLabel(label), line: line + Number.parseInt(label, 10) - 1, column };
}

function inWords(message: string, liquid: Liquid): Problem {
  const [, filter, tag] = /^undefined filter: (.*)|^tag "(.*)" not found/.exec(message) ?? [];
  const name = filter ?? tag;
  if (name) {
    const match = closestMatch(name, Object.keys(filter ? liquid.filters : liquid.tags));
    if (tag?.startsWith('end'))
      return { message: `{% ${tag} %} closes nothing.`, remedy: 'Check the tags before it.' };
    return {
      message: `Liquid has no ${filter ? 'filter' : 'tag'} named "${name}".`,
      remedy: match && `Did you mean "${match}"?`,
    };
  }
  if (message.startsWith('memory alloc limit')) {
    return {
      message: 'This makes far too much text or too long a list.',
      remedy: 'Check its ranges and loops.',
    };
  }
  const remedy = /^illegal file path/.test(message) ? "Put the file's name in quotes." : undefined;
  return { message: `${message.charAt(0).toUpperCase()}${message.slice(1).replace(/\.$/, '')}.`, remedy };
}

/** Turns what Liquid threw into an error at a line of the user's file. */
export function explain(error: unknown, label: string, liquid: Liquid): unknown {
  if (!LiquidError.is(error)) return error;
  const place = placeOf(error.token, label);
  const cause = error.originalError ?? error;
  if (isSiteError(cause)) {
    return new SiteError(
      cause.problems.map((problem) => (problem.file ? problem : { ...problem, ...place })),
    );
  }
  const message = messageOf(cause).replace(/(?:, file:.*?)?, line:\d+, col:\d+$/, '');
  return new SiteError({ ...place, ...inWords(message, liquid) });
}
