import { type Context, htmlToText, type PageText, positionAt, type SiteFile } from '@millrace/core';
import { isInVault, withholdText, withoutComments } from '@millrace/pages';
import { type Syntax, syntaxOf } from './dialects.ts';
import type { Options } from './options.ts';

const CODE = /<(pre|code|script|style)[\s>][\s\S]*?(?:<\/\1>|$)/gi;

const lineAt = ({ body, bodyLine }: PageText, offset: number): number =>
  positionAt(body, offset).line + bodyLine - 1;

export function hidesComments(source: string, { comments, wikiLinks }: Syntax, context: Context): boolean {
  return comments ?? (wikiLinks || isInVault(source, context));
}

/** A page's text without its `%%comments%%`, where those are read. */
export function visibleText(text: PageText, file: SiteFile, context: Context<Options>): PageText {
  if (!text.body.includes('%%') || !hidesComments(file.origin.source, syntaxOf(context.options), context))
    return text;
  const { text: body, comments: hidden, unclosedAt } = withoutComments(text.body);
  withholdText(file, hidden.join('\n'), context);
  if (unclosedAt !== undefined) {
    context.warn({
      line: lineAt(text, unclosedAt),
      message: 'This %% comment is never closed, so the rest of the page is left out.',
      remedy: 'End it with %%, or write \\%% to show the signs.',
    });
  }
  return { ...text, body };
}

/** Warns of what its writer may take for a comment, and a reader will see. */
export function checkForComments(html: string, text: PageText, context: Context<Options>): void {
  if (context.options.comments === false || !html.includes('%%')) return;
  const [first] = withoutComments(text.body).comments;
  if (!first?.slice(2).endsWith('%%') || !/%%.*%%/s.test(htmlToText(html.replace(CODE, '')))) return;
  context.warn({
    line: lineAt(text, text.body.indexOf(first)),
    message: 'Text between %% and %% is a comment in Obsidian, but is published here.',
    remedy: 'Give the markdown step "comments: true" to hide it, or "comments: false" to show it.',
  });
}
