import type { Context } from '@millrace/core';
import { tableOf, wordsOf } from '../book-parts.ts';
import { tidy } from '../translation.ts';
import type { Config } from './config.ts';

const ORIGIN = /^\[remote "origin"\][^[]*?^\s*url *= *\S*github\.com[:/](\S+)/m;

/** `site.github`, as far as it can be known without asking GitHub. */
export function githubOf({ values }: Config, context: Context): Record<string, unknown> {
  const typed = wordsOf(values.repository) ?? ORIGIN.exec(context.readText('.git/config') ?? '')?.[1];
  const [, owner, name] = /^([\w-]+)\/([\w.-]+?)(?:\.git)?\/?$/.exec(typed ?? '') ?? [];
  const url = `https://github.com/${owner}/${name}`;
  const repository = owner && {
    owner_name: owner,
    owner_url: `https://github.com/${owner}`,
    project_title: name,
    repository_name: name,
    repository_nwo: `${owner}/${name}`,
    repository_url: url,
    clone_url: `${url}.git`,
    issues_url: `${url}/issues`,
    releases_url: `${url}/releases`,
    wiki_url: `${url}/wiki`,
    zip_url: `${url}/zipball/HEAD`,
    tar_url: `${url}/tarball/HEAD`,
    is_project_page: !name?.endsWith('.github.io'),
  };
  return tidy({ url: context.site.url?.slice(0, -1), ...repository, ...tableOf(values.github) });
}
