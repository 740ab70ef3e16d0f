import fs from 'node:fs';
import path from 'node:path';
import { orUndefined } from '@millrace/core';
import { manifestIn } from '@millrace/core/run';
import { holdsSources } from './folders.ts';
import { DEFAULT_OUTPUT, type Project, SPARE_OUTPUT } from './project.ts';

/** Tools that publish `public/` as it is. Hugo, Gatsby, Hexo and Zola write to it, so they are not here. */
const TOOL_FILE =
  /^(?:(?:astro|next|nuxt|vite|vue|remix|react-router|rsbuild|quasar|craco)\.config\.[cm]?[jt]s|\.vitepress|angular\.json|ember-cli-build\.js|artisan|config\.ru)$/;
const TOOL_PACKAGE =
  /^(?:astro|next|nuxt|vite|vitepress|react-scripts|expo|@vue\/cli-service|@angular\/cli|@remix-run\/dev|@rsbuild\/core|@slidev\/cli)$/;
/** What people keep in an output for the sake of git or of their host. */
const HOUSEKEEPING = /^(?:CNAME|\.nojekyll|\.git|\.gitkeep|\.keep|\.gitignore|\.gitattributes|\.DS_Store)$/;

interface Folders {
  root: string;
  inputs: string[];
  wasWrittenTo(folder: string): boolean;
}

function toolIn(root: string): string | undefined {
  const file = fs.readdirSync(root).find((name) => TOOL_FILE.test(name));
  if (file) return file;
  const { dependencies, devDependencies } = manifestIn(root);
  const tool = Object.keys({ ...dependencies, ...devDependencies }).find((name) => TOOL_PACKAGE.test(name));
  return tool && `${tool} in package.json`;
}

const isInRepository = (folder: string): boolean =>
  fs.existsSync(path.join(folder, '.git')) ||
  (folder !== path.dirname(folder) && isInRepository(path.dirname(folder)));

async function isTracked(root: string): Promise<boolean> {
  const { spawnSync } = await import('node:child_process');
  const prefix = `${DEFAULT_OUTPUT}/`;
  // A long list is cut off, and its start is enough. Without git there is none.
  const { stdout } = spawnSync('git', ['-c', 'core.fsmonitor=false', 'ls-files', '-z', '--', prefix], {
    cwd: root,
    encoding: 'utf8',
    timeout: 10_000,
  });
  return (stdout ?? '')
    .split('\0')
    .some((file) => file.startsWith(prefix) && !HOUSEKEEPING.test(file.slice(prefix.length)));
}

const holdsAnything = (folder: string): boolean =>
  !!orUndefined(() => fs.readdirSync(folder))?.some((name) => !HOUSEKEEPING.test(name));

/** Why `public/` plainly holds sources. Git is asked only until a build has settled the matter. */
async function signOfSources({ root, inputs, wasWrittenTo }: Folders): Promise<string | undefined> {
  if (inputs.some((input) => `${input}/`.startsWith(`${DEFAULT_OUTPUT}/`))) return 'is an input of the site';
  const folder = path.join(root, DEFAULT_OUTPUT);
  if (wasWrittenTo(folder) || !holdsAnything(folder)) return undefined;
  const isAmongSources = inputs.includes('') && fs.lstatSync(folder).isDirectory();
  if (isAmongSources && holdsSources(folder)) return 'holds Markdown files';
  const tool = toolIn(root);
  if (!tool && !(isInRepository(root) && (await isTracked(root)))) return undefined;
  const { holdsRenderedPage } = await import('./rendered-pages.ts');
  const sources = inputs.map((input) => path.resolve(root, input));
  if (holdsRenderedPage(folder, sources)) return undefined;
  return tool ? `holds the static files of another tool (${tool})` : 'holds files that are tracked in git';
}

/** The folder that a project with no `output` has been built to, as far as can be told without loading it. */
export function lastDefaultOutput(root: string): string {
  const spare = path.join(root, SPARE_OUTPUT);
  return fs.existsSync(path.join(spare, '/')) ? spare : path.join(root, DEFAULT_OUTPUT);
}

/** The output of a project that names none. Once the spare folder exists it is used, with no record needed. */
export async function defaultOutput(folders: Folders): Promise<Pick<Project, 'output' | 'passedOver'>> {
  const usual = path.join(folders.root, DEFAULT_OUTPUT);
  const spare = path.join(folders.root, SPARE_OUTPUT);
  if (lastDefaultOutput(folders.root) === spare) return { output: spare, passedOver: { folder: usual } };
  const reason = await signOfSources(folders);
  if (!reason) return { output: usual };
  const message = `${DEFAULT_OUTPUT}/ ${reason}, so it is left alone and the site is written to ${SPARE_OUTPUT}/.`;
  const remedy = 'Later builds go there too. To choose a folder, set "output" in ssg.yaml or pass --output.';
  return { output: spare, passedOver: { folder: usual, warning: { message, remedy } } };
}
