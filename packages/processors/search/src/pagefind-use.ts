import { pathOf, type SiteFile } from '@millrace/core';
import { rewriteLinkingTags } from '@millrace/text';

/** Which of Pagefind's own files something loads: its API, or one of its interfaces too. */
export type PagefindUse = 'api' | 'ui';

declare module '@millrace/core' {
  interface SiteFile {
    loadsPagefind?: PagefindUse;
  }
}

const PAGEFIND_SCRIPT = /\bpagefind(-(?:\w+-)?ui|-highlight)?\.js\b|\b(PagefindUI)\b/g;

/** Only scripts count, so that a page may write about Pagefind. */
export function pagefindUseOf(file: SiteFile): PagefindUse | undefined {
  const { contents } = file;
  if (!['pagefind.js', '-ui.js', 'pagefind-highlight', 'PagefindUI'].some((text) => contents.includes(text)))
    return undefined;
  let code = '';
  if (/\.m?js$/i.test(pathOf(file))) code = contents.toString();
  else
    rewriteLinkingTags(contents.toString(), (tag) => {
      if (tag.name === 'script' && !tag.get('type')?.includes('json'))
        code += `${tag.attributes} ${tag.text} `;
    });
  const uses = [...code.matchAll(PAGEFIND_SCRIPT)];
  if (uses.length === 0) return undefined;
  return uses.some(([, script, name]) => script ?? name) ? 'ui' : 'api';
}
