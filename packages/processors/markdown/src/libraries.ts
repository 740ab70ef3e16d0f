import { createRequire } from 'node:module';

export const require: NodeJS.Require = createRequire(import.meta.url);

function onFirstUse<Library>(name: string): () => Library {
  let library: Library | undefined;
  return () => {
    library ??= require(name) as Library;
    return library;
  };
}

export const satteri = onFirstUse<typeof import('satteri')>('satteri');
export const githubSlugger = onFirstUse<typeof import('github-slugger')>('github-slugger');
