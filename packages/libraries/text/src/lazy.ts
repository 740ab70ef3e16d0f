import { createRequire } from 'node:module';

/** Loads a library on first use, as the module at the URL `from` would: a build with nothing to do should not pay for it. */
export function lazy<Library>(name: string, from: string): () => Library {
  let library: Library | undefined;
  return () => {
    library ??= createRequire(from)(name) as Library;
    return library;
  };
}
