import { createRequire } from 'node:module';

/** Loads a library on first use, as the module at the URL `from` would: a build with nothing to do should not pay for it. */
export function lazy<Library>(name: string, from: string): () => Library {
  let library: Library | undefined;
  return () => {
    library ??= createRequire(from)(name) as Library;
    return library;
  };
}

/** The same for a step's own code. `import()` itself goes through the loader on every call, which shows on many pages. */
export function lazyImport<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let module: Promise<Module> | undefined;
  return () => {
    module ??= load();
    return module;
  };
}
