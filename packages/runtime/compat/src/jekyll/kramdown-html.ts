/** Prism's kinds of token, as the classes that stylesheets for Rouge colour. */
const ROUGE: Record<string, string> = {
  'attr-name': 'na',
  'attr-value': 's',
  boolean: 'kc',
  builtin: 'nb',
  char: 'sc',
  'class-name': 'nc',
  comment: 'c',
  constant: 'no',
  decorator: 'nd',
  deleted: 'gd',
  doctype: 'cp',
  function: 'nf',
  inserted: 'gi',
  key: 'na',
  keyword: 'k',
  macro: 'cp',
  number: 'mi',
  operator: 'o',
  property: 'nl',
  punctuation: 'p',
  regex: 'sr',
  selector: 'nt',
  string: 's',
  symbol: 'ss',
  tag: 'nt',
  variable: 'nv',
};

export const withRougeClasses = (html: string): string =>
  html.replace(/<span class="token ([^"]*)">/g, (_tag, kinds: string) => {
    const kind = kinds.split(' ').find((each) => Object.hasOwn(ROUGE, each));
    return kind ? `<span class="${ROUGE[kind]}">` : '<span>';
  });

const CODE = /<pre><code(?: class="language-([^"]*)")?>(.*?)<\/code><\/pre>|<pre[\s>].*?<\/pre>|<code>/gs;

/** Gives code, lists and footnotes the markup that the site's own stylesheets and links expect. */
export function asKramdown(html: string): string {
  return html
    .replace(CODE, (all, language = 'plaintext', code?: string) => {
      if (all === '<code>') return '<code class="language-plaintext highlighter-rouge">';
      if (code === undefined || /^(?:math|mermaid)$/.test(language)) return all;
      const block = `<div class="highlight"><pre class="highlight"><code>${withRougeClasses(code)}</code></pre></div>`;
      return `<div class="language-${language} highlighter-rouge">${block}</div>`;
    })
    .replace(/(?<=<nav class="toc"[^>]*><ul)>/, ' id="markdown-toc">')
    .replaceAll('class="data-footnote-backref"', 'class="reversefootnote"')
    .replace(/(?<=<li class="task-list-item">(?:\n<p>)?<input) /g, ' class="task-list-item-checkbox" ')
    .replace(/<h2 [^>]*id="footnote-label"[^>]*>[^<]*<\/h2>\n?| aria-describedby="footnote-label"/g, '')
    .replace(/(?<=(?:id="|href="#))user-content-(fn(?:ref)?)-/g, '$1:');
}
