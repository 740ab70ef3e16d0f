import { isUtf8 } from 'node:buffer';
import { hash } from 'node:crypto';
import { type Context, type FileView, splitUrl } from '@millrace/core';
import { hashOf, isMember, targetOf, withHash } from './names.ts';
import type { Options } from './options.ts';
import { formatOf, type Rewriter } from './references.ts';

function rewriterFor(context: Context<Options>): Rewriter {
  return {
    home: context.urlOf(''),
    link(link, base) {
      const target = targetOf(link, base, context);
      const digits = target && hashOf(target, context);
      const { path, suffix } = splitUrl(link);
      return digits && withHash(path, digits) + suffix;
    },
    doubt(link, value) {
      context.warn({
        message: `The link "${link}" may name the file "${value}", which is given a new name.`,
        remedy: 'Write its path from the top of the site, with any sub-path, or list it under "keep".',
      });
    },
    integrity(link, base, old) {
      const target = targetOf(link, base, context);
      const algorithm = /^\s*(sha(?:256|384|512))-/.exec(old)?.[1];
      if (!target || !algorithm || !/\.(?:css|m?js)$/i.test(target.path) || !isMember(target, context))
        return;
      const [before, after] = context.memo(`integrity:${algorithm}:${target.path}`, (inner) =>
        [target.contents, rewritten(target.contents, target, inner)].map((bytes) =>
          hash(algorithm, bytes, 'base64'),
        ),
      ) as [string, string];
      // A value that was wrong before stays wrong: it is the author's check, not ours to pass.
      return old.replace(before, after);
    },
  };
}

/** A file's bytes with the new names in them; the same Buffer if it refers to no renamed file. */
export function rewritten(contents: Buffer, file: FileView, context: Context<Options>): Buffer {
  const format = formatOf(file.path, file.page !== undefined);
  if (!format) return contents;
  // Latin-1 gives back every byte of a file in any older encoding.
  const encoding = isUtf8(contents) ? 'utf8' : 'latin1';
  const text = contents.toString(encoding);
  const result = format(text, file.url, rewriterFor(context));
  return result === text ? contents : Buffer.from(result, encoding);
}
