import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import type * as PrismModule from 'prismjs';
import { require } from '../libraries.ts';

export type Tokens = PrismModule.TokenStream;
type Prism = typeof PrismModule;
type Tokenizer = (code: string) => Tokens;
type Catalogue = Record<string, { require?: string | string[]; alias?: string | string[] }>;

/** Names that GitHub knows and Prism does not. */
const MORE_ALIASES: Record<string, string> = {
  bat: 'batch',
  'c#': 'csharp',
  'c++': 'cpp',
  cjs: 'javascript',
  cmd: 'batch',
  console: 'shell-session',
  golang: 'go',
  h: 'c',
  hpp: 'cpp',
  htm: 'markup',
  jinja: 'django',
  jsonc: 'json',
  make: 'makefile',
  mjs: 'javascript',
  patch: 'diff',
  proto: 'protobuf',
  ps1: 'powershell',
  pwsh: 'powershell',
  python3: 'python',
  rs: 'rust',
  svelte: 'markup',
  terraform: 'hcl',
  tf: 'hcl',
  vue: 'markup',
  zsh: 'bash',
};

let known: { catalogue: Catalogue; ids: Map<string, string> } | undefined;
const scripts = new Map<string, (...values: unknown[]) => void>();
const tokenizers = new Map<string, Tokenizer | undefined>();

function readCatalogue(): NonNullable<typeof known> {
  const { meta: _, ...catalogue } = (require('prismjs/components.json') as { languages: Catalogue })
    .languages;
  const ids = new Map(Object.entries(MORE_ALIASES));
  for (const [id, { alias = [] }] of Object.entries(catalogue)) {
    for (const name of [id, alias].flat()) ids.set(name, id);
  }
  return { catalogue, ids };
}

/** Runs one of Prism's scripts, with the globals that it would touch hidden from it. */
function run(component: string, parameter: 'module' | 'Prism', value: object): void {
  let script = scripts.get(component);
  if (!script) {
    const filename = require.resolve(`prismjs/components/prism-${component}.js`);
    const parameters = [parameter, 'global', 'window', 'self', 'document', 'WorkerGlobalScope'];
    script = compileFunction(readFileSync(filename, 'utf8'), parameters, { filename }) as () => void;
    scripts.set(component, script);
  }
  script(value);
}

/**
 * Prism's grammars change one another as they load, so with one Prism a page would depend on the
 * pages before it. Each language therefore has a Prism of its own, with only what it needs.
 */
function createTokenizer(id: string, catalogue: Catalogue): Tokenizer | undefined {
  const core = { exports: {} };
  run('core', 'module', core);
  const prism = core.exports as Prism;
  const loaded = new Set<string>();
  const load = (name: string): void => {
    if (loaded.has(name)) return;
    for (const needed of [catalogue[name]?.require ?? []].flat()) load(needed);
    loaded.add(name);
    run(name, 'Prism', prism);
    // For what stands in <style> and <script>.
    if (name === 'markup') for (const inner of ['css', 'javascript']) load(inner);
  };
  load(id);
  const grammar = prism.languages[id];
  if (!grammar) return undefined;
  return (code) => {
    const job = { code, grammar, language: id, tokens: [] as Tokens };
    prism.hooks.run('before-tokenize', job);
    job.tokens = prism.tokenize(job.code, job.grammar);
    prism.hooks.run('after-tokenize', job);
    return job.tokens;
  };
}

/** Undefined for a language that is not known. */
export function tokenizerFor(language: string): Tokenizer | undefined {
  known ??= readCatalogue();
  const id = known.ids.get(language.toLowerCase());
  if (!id) return undefined;
  if (!tokenizers.has(id)) tokenizers.set(id, createTokenizer(id, known.catalogue));
  return tokenizers.get(id);
}
