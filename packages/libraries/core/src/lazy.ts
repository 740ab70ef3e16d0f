import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Loads a library on first use: a rebuild with nothing to do should not pay for it. */
export function lazy<Library>(name: string): () => Library {
  let library: Library | undefined;
  return () => {
    library ??= require(name) as Library;
    return library;
  };
}
