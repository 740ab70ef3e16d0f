import { SiteError } from '@millrace/core';

type Environment = Readonly<Record<string, string | undefined>>;

const ARGUMENT = /^(-{0,2})(AppConfiguration:[^=]+)(?:=(.*))?$/is;

const keyOf = (name: string): string => name.replaceAll('__', ':').toLowerCase();

/** `AppConfiguration__Clean` as `appconfiguration:clean`. */
export function overridesIn(environment: Environment): Map<string, string> {
  return new Map(
    Object.keys(environment)
      .sort()
      .filter((name) => keyOf(name).startsWith('appconfiguration:'))
      .map((name) => [keyOf(name), environment[name] ?? '']),
  );
}

/**
 * Takes `AppConfiguration:Serve=true` and the like out of a command line. They come back as variables
 * to add to the environment, in every spelling that it has for them, so that arguments win.
 */
export function takeSwingorArguments(
  args: readonly string[],
  environment: Environment,
): { args: string[]; variables: Record<string, string> } {
  const [waiting, rest] = [[...args], [] as string[]];
  const variables: Record<string, string> = {};
  for (let word = waiting.shift(); word !== undefined; word = waiting.shift()) {
    const [, dashes, name, inline] = ARGUMENT.exec(word) ?? [];
    if (!name) {
      rest.push(word);
      continue;
    }
    const value = inline ?? (dashes ? waiting.shift() : undefined);
    if (value === undefined) {
      throw new SiteError({ message: `${word} needs a value.`, remedy: `Write ${word}=VALUE.` });
    }
    const spellings = Object.keys(environment).filter((known) => keyOf(known) === keyOf(name));
    for (const spelling of [keyOf(name).replaceAll(':', '__'), ...spellings]) variables[spelling] = value;
  }
  return { args: rest, variables };
}
