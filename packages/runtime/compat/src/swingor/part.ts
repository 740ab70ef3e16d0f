import { type Context, joinPath, type Problem } from '@millrace/core';
import { below } from '../folders.ts';
import { type Part, type Pipeline, type Step, step, tidy } from '../translation.ts';
import { listOf, pathFrom, type Task } from './directories.ts';
import { patternsIn, withNestedInputs } from './nesting.ts';
import { urlAbove, urlOf } from './outputs.ts';
import { photoSteps } from './photos.ts';
import { fromAbove } from './wildcards.ts';

type Site = Record<string, string>;

export interface Circumstances {
  context: Context;
  problems: Problem[];
  /** The outputs of all parts. */
  outputs: string[];
  /** Files of the project that are settings, not content. */
  settingsFiles: string[];
  hasUrl: boolean;
}

/** Writes the pipelines for the tasks that share one output. */
export class PartWriter {
  readonly #site: Site;
  readonly #pipelines = new Map<Task, Pipeline>();

  constructor(
    readonly output: string,
    readonly tasks: Task[],
    readonly given: Circumstances,
  ) {
    const outermostFirst = tasks.toSorted((a, b) => a.output.length - b.output.length);
    const sites = outermostFirst.map((task) => this.#siteOf(task));
    const first = (key: string): [string, string] => [key, sites.find((site) => site[key])?.[key] ?? ''];
    this.#site = tidy(Object.fromEntries(['title', 'description', 'url', 'author'].map(first)));
  }

  #folderOf({ output }: Task): string {
    return below(this.output, output) as string;
  }

  #siteOf(task: Task): Site {
    // A task that is repeated in a nested input has the address of the directory that it came from.
    const original = this.tasks.find(({ setting }) => setting === task.setting) as Task;
    const [url, { directory }] = [urlOf(original), task];
    return tidy({
      title: directory.at('SiteTitle').text(),
      description: directory.at('SiteDescription').text(),
      url: url && (urlAbove(url, this.#folderOf(original)) ?? url),
      author: directory.at('DefaultAuthor').text(),
    }) as Site;
  }

  #ownSite(task: Task, keys: string[]): Site {
    const own = Object.entries(this.#siteOf(task));
    return Object.fromEntries(own.filter(([key, value]) => keys.includes(key) && value !== this.#site[key]));
  }

  #pageSteps({ setting, directory, include }: Task): Step[] {
    const { context } = this.given;
    const input = pathFrom('', directory.at('InputPath').text() as string, context);
    const snippets = (name: string): string[] =>
      listOf(name, setting, directory).map((typed) => pathFrom(input, typed, context));
    const isUsual = include.every((pattern) => /\.(?:md|markdown)$/i.test(pattern));
    return [
      step('swingor-front-matter', {
        author: directory.at('DefaultAuthor').text(),
        title: directory.at('DefaultTitle').text(),
        include: isUsual ? undefined : include,
      }),
      step('markdown', { dialect: 'markdig', urls: 'file', highlight: false }),
      step('swingor-snippets', { prepend: snippets('Prepends'), append: snippets('Postpends') }),
    ];
  }

  #pipeline(task: Task): Pipeline {
    const { context, problems, outputs, settingsFiles } = this.given;
    const isCopy = task.kind === 'copy';
    const mayCopySettings =
      isCopy && (task.include.length === 0 || task.include.some((each) => /json|ya?ml|\*$/i.test(each)));
    const apart = [
      ...outputs.filter((output) => output !== this.output),
      ...(mayCopySettings ? settingsFiles : []),
    ];
    return tidy({
      input: task.input || '.',
      output: this.#folderOf(task),
      include: task.include,
      exclude: [...task.exclude, ...patternsIn(task.input, apart)],
      site: this.#ownSite(task, ['url']),
      steps: isCopy ? [...photoSteps(task, this.tasks, problems, context), 'copy'] : this.#pageSteps(task),
    });
  }

  /** The tasks of a kind by the folder that they write to, since several directories may ask for one file. */
  #writers(kind: 'feed' | 'sitemap'): [Task, ...Task[]][] {
    const tasks = this.tasks.filter((task) => task.kind === kind);
    if (!this.#site.url && !this.given.hasUrl) {
      const message = `A ${kind} needs full addresses, so none is written.`;
      const remedy = 'Give this directory a TargetURL, such as "https://example.org/".';
      this.given.problems.push(...tasks.map(({ setting }) => ({ ...setting.place, message, remedy })));
      return [];
    }
    const folders = [...new Set(tasks.map(({ output }) => output))];
    return folders.map((folder) => tasks.filter(({ output }) => output === folder) as [Task, ...Task[]]);
  }

  /** A feed goes in the pipeline of its pages; if they are in several, among the `finish` steps. */
  #feed(tasks: [Task, ...Task[]]): Step[] {
    const [task] = tasks;
    const options = {
      formats: ['rss'],
      limit: task.setting.at('StopAfter').number('count') || false,
      undated: true,
      site: this.#ownSite(task, ['title', 'description', 'url', 'author']),
    };
    const overlaps = ({ input }: Task): boolean =>
      (below(task.input, input) ?? below(input, task.input)) !== undefined;
    const [only, ...more] = [...this.#pipelines.keys()].filter(
      (other) => other.kind === 'pages' && overlaps(other),
    );
    if (
      tasks.length === 1 &&
      more.length === 0 &&
      only?.input === task.input &&
      only.output === task.output
    ) {
      const include = String(task.include) === String(only.include) ? undefined : task.include;
      this.#pipelines.get(only)?.steps.push(step('feed', { ...options, include, exclude: task.exclude }));
      return [];
    }
    const patterns = (list: 'include' | 'exclude'): string[] =>
      tasks.flatMap((each) => fromAbove(each.input, each[list]));
    const path = joinPath(this.#folderOf(task), 'rss.xml');
    return [step('feed', { ...options, path, include: patterns('include'), exclude: patterns('exclude') })];
  }

  #sitemap(tasks: [Task, ...Task[]]): Step {
    const folder = this.#folderOf(tasks[0]);
    const html = ['*.html', '*.htm'];
    const wanted = [...new Set(tasks.flatMap(({ include }) => (include.length > 0 ? include : html)))];
    const isHtml = wanted.every((pattern) => /\.htm[l?*]?$/i.test(pattern));
    return step('sitemap', {
      path: folder && `${folder}/sitemap.xml`,
      site: this.#ownSite(tasks[0], ['url']),
      files: isHtml ? undefined : wanted,
      include: fromAbove(folder, wanted),
      exclude: fromAbove(
        folder,
        tasks.flatMap(({ exclude }) => exclude),
      ),
    });
  }

  write(): Part {
    const { outputs, context } = this.given;
    const producers = this.tasks.filter(({ kind }) => kind === 'pages' || kind === 'copy');
    for (const task of withNestedInputs(producers, outputs, context))
      this.#pipelines.set(task, this.#pipeline(task));
    const finish = [
      ...this.#writers('feed').flatMap((tasks) => this.#feed(tasks)),
      ...this.#writers('sitemap').map((tasks) => this.#sitemap(tasks)),
    ];
    return tidy({ site: this.#site, output: this.output, pipelines: [...this.#pipelines.values()], finish });
  }
}
