import * as v from 'valibot';
import { language } from './languages.ts';
import { jinja } from './variables.ts';

const texts = (description: string) =>
  v.pipe(v.optional(v.array(v.string()), []), v.description(description));

export const urls = v.pipe(
  v.optional(v.picklist(['directory', 'file']), 'directory'),
  v.description('Whether a.md becomes a/index.html (directory) or a.html (file).'),
);

export const options = v.strictObject({
  urls,
  excludeDocs: texts('Files that are never published, in the format of .gitignore.'),
  excludePatterns: texts('More of those, as regular expressions.'),
  draftDocs: texts('Files that are published only with drafts, in the format of .gitignore.'),
  metaFile: v.pipe(v.optional(v.string()), v.description("The name of files with a folder's front matter.")),
  posts: texts('The folders of blog posts.'),
  autorefs: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Whether [text][id] leads to the heading with that id.'),
  ),
  variables: v.pipe(
    v.optional(v.record(v.string(), v.unknown())),
    v.description('What {{ name }} stands for in pages.'),
  ),
  jinja: v.pipe(
    v.optional(jinja),
    v.description('The marks around variables and tags, and the folder of includes.'),
  ),
  language: v.pipe(
    v.optional(language),
    v.description("This pipeline's language, and how translations are named."),
  ),
});

export type MkDocsPagesOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
