import {
  type Context,
  defineProcessor,
  type FileView,
  folderOf,
  type Processor,
  pathOf,
  resolveUrl,
  type SiteFile,
} from '@millrace/core';
import { forbidsIndexing, isOff, isUntranslated, robotsOf, titleOfName } from '@millrace/pages';
import * as v from 'valibot';

const options = v.strictObject({
  path: v.pipe(
    v.optional(v.string(), 'llms.txt'),
    v.description("The list of pages, below the pipeline's output."),
  ),
});

export type LlmsTxtOptions = v.InferInput<typeof options>;
type Options = v.InferOutput<typeof options>;

declare module '@millrace/core' {
  interface SiteFile {
    /** The address of the page as Markdown. */
    markdownUrl?: string;
  }
}

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();
const asText = (text: string): string => oneLine(text).replace(/[\\[\]*_`<]/g, '\\$&');

function absolute(url: string, { site }: Context): string {
  return site.url?.includes('://') ? resolveUrl(url, site.url) : url;
}

function listOf(context: Context<Options>): string {
  const sections = new Map<string, string[]>();
  const lineOf = ({ page }: FileView, url: string): string => {
    const about = asText([...(page?.description ?? '')].slice(0, 200).join(''));
    return `- [${asText(page?.title ?? '')}](${absolute(url, context).replace(/[()]/g, (sign) => (sign === '(' ? '%28' : '%29'))})${about && `: ${about}`}`;
  };
  for (const file of context.files) {
    const url = file.property<string>('markdownUrl');
    if (!url) continue;
    const [top = ''] = folderOf(file.source.slice(context.input.length).replace(/^\//, '')).split('/');
    const lines = sections.get(top) ?? [];
    lines.push(lineOf(file, url));
    sections.set(top, lines);
  }
  const { title = 'Pages', description } = context.site;
  const parts = [...sections]
    .sort(([a], [b]) => Number(!!a) - Number(!!b))
    .map(([top, lines]) => `## ${asText(top ? titleOfName(top) : 'Pages')}\n\n${lines.join('\n')}`);
  return `${[`# ${asText(title)}`, ...(description ? [`> ${asText(description)}`] : []), ...parts].join('\n\n')}\n`;
}

/** Adds each page as Markdown beside its HTML, and a list of them for language models. */
export const llmsTxt: Processor<LlmsTxtOptions> = defineProcessor<LlmsTxtOptions, Options>({
  name: 'llms-txt',
  options,
  only: 'page',
  uses: ['page'],
  gives: ['markdownUrl'],
  takes: false,
  wholeSite: 'render',
  async file(file, context): Promise<SiteFile[] | undefined> {
    const { page, data } = file;
    if (
      !page ||
      page.unlisted ||
      page.redirect ||
      isUntranslated(file) ||
      isOff(data.llms) ||
      forbidsIndexing(robotsOf(data))
    )
      return undefined;
    const path = `${pathOf(file).replace(/\.html?$/, '')}.md`;
    if (context.catalog.at(context.urlOf(path))) return undefined;
    const { toMarkdown } = await import('./to-markdown.ts');
    const text = toMarkdown((file.body ?? file.contents).toString(), absolute(page.url, context));
    file.markdownUrl = context.urlOf(path);
    return [
      file,
      context.createFile(path, `${text.startsWith('# ') ? '' : `# ${asText(page.title)}\n\n`}${text}\n`),
    ];
  },
  end(context): SiteFile[] {
    const { path } = context.options;
    return context.catalog.at(context.urlOf(path)) ? [] : [context.createFile(path, listOf(context))];
  },
});

export default llmsTxt;
