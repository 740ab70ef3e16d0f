import { createRequire } from 'node:module';

/** Loads a step's own code on first use. `import()` itself goes through the loader on every call, which shows on many pages. */
export function lazyImport<Module>(load: () => Module): () => Module {
  let module: Module | undefined;
  return () => {
    module ??= load();
    return module;
  };
}

/** The same for a library, as the module at the URL `from` would load it: a build with nothing to do should not pay for it. */
export function lazy<Library>(name: string, from: string): () => Library {
  return lazyImport(() => createRequire(from)(name));
}
