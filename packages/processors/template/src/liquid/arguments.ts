import { SiteError } from '@millrace/core';
import type { Liquid } from 'liquidjs';
import { wrapFilter } from './call.ts';
import { toValue } from './library.ts';
import { isNumeric } from './numbers.ts';

/** Filters by the most arguments that they take. The rest take none. */
const MOST_ARGUMENTS = {
  1: `append prepend remove remove_first remove_last split strip lstrip rstrip join concat push unshift pop shift
    plus minus times modulo at_least at_most round map sum uniq compact sort_natural group_by
    json jsonify inspect slugify number_of_words array_to_sentence_string hmac_sha256 photos`,
  2: `replace replace_first replace_last slice truncate truncatewords divided_by default sort
    date date_to_string date_to_long_string group_by_exp
    where reject find find_index has where_exp reject_exp find_exp find_index_exp has_exp`,
};

/** Their first argument is a number. */
const COUNTING = new Set('truncate truncatewords slice round pop shift json jsonify inspect'.split(' '));

/** An optional argument that must be one of a few words. */
export function oneOf(filter: string, argument: unknown, words: string[]): string | undefined {
  const word = toValue(argument) ?? undefined;
  if (word === undefined || words.includes(word as string)) return word as string | undefined;
  throw new SiteError({
    message: `The filter "${filter}" does not know the argument "${word}".`,
    remedy: `Use ${words.map((each) => `'${each}'`).join(' or ')}.`,
  });
}

/** Liquid would pass over an argument that a filter has no use for. */
export function refuseUnusedArguments(liquid: Liquid): void {
  const limits = new Map(
    Object.entries(MOST_ARGUMENTS).flatMap(([most, names]) =>
      names.split(/\s+/).map((name) => [name, Number(most)]),
    ),
  );
  for (const name of Object.keys(liquid.filters)) {
    const most = limits.get(name) ?? 0;
    const counts = COUNTING.has(name);
    wrapFilter(
      liquid,
      name,
      (standard) =>
        function (value, ...rest) {
          if (rest.length > most) {
            throw new SiteError({
              message: `The filter "${name}" takes ${['no arguments', 'one argument', 'two arguments at most'][most]}.`,
              remedy: most === 0 ? 'Remove the colon and what follows it.' : 'Remove the others.',
            });
          }
          if (counts && typeof rest[0] === 'string' && rest[0].trim() && !isNumeric(rest[0])) {
            throw new SiteError({ message: `The filter "${name}" needs a number, not "${rest[0]}".` });
          }
          for (const [index, argument] of this.token.args.entries()) {
            const isKnown =
              !Array.isArray(argument) ||
              (name === 'default' && index === 1 && argument[0] === 'allow_false');
            if (isKnown) continue;
            throw new SiteError({
              message: `The filter "${name}" has no argument named "${argument[0]}".`,
              remedy: 'Give the value without a name.',
            });
          }
          return standard.call(this, value, ...rest);
        },
    );
  }
}
