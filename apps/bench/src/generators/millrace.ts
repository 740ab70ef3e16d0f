import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { BenchError } from '../bench-error.ts';
import { type Command, versionOf } from '../processes.ts';
import { frame, type Generator, PER_PAGE, PHOTO, SITE_URL } from './generator.ts';

const BIN = 'apps/cli/bin/ssg.js';
const OUR_BIN = fileURLToPath(new URL(`../../../../${BIN}`, import.meta.url));

export const ssg = (...args: string[]): Command => [process.execPath, OUR_BIN, ...args];

const SITE = `site: { title: Field Notes, url: "${SITE_URL}" }`;

const BLOG_MAIN = `{% if list %}
{% for post in list.pages %}<article><a href="{{ post.url }}">{{ post.title }}</a> <time>{{ post.date | date: "%Y-%m-%d" }}</time></article>
{% endfor %}
{% if list.previous %}<a rel="prev" href="{{ list.previous }}">Newer</a>{% endif %}
{% if list.next %}<a rel="next" href="{{ list.next }}">Older</a>{% endif %}
{% else %}
<time>{{ page.date | date: "%Y-%m-%d" }}</time>
{% for tag in page.tags %}<a href="/tags/{{ tag }}/">{{ tag }}</a> {% endfor %}
{{ content }}
{% if page.previous %}<a rel="prev" href="{{ page.previous.url }}">{{ page.previous.title }}</a>{% endif %}
{% if page.next %}<a rel="next" href="{{ page.next.url }}">{{ page.next.title }}</a>{% endif %}
{% endif %}`;

const commandsOf = (bin: string): Pick<Generator, 'build' | 'serve'> => ({
  build: [process.execPath, bin, 'build'],
  serve: (port) => [process.execPath, bin, 'watch', '--port', String(port)],
});

export const millrace: Generator = {
  name: 'Millrace',
  side: 'ours',
  ...commandsOf(OUR_BIN),
  caches: ['.ssg'],
  plain: {
    'ssg.yaml': `${SITE}
pipelines:
  - input: content
    steps:
      - markdown: { highlight: false }
      - template: { layouts: layouts }
`,
    'layouts/default.html': frame('{{ page.title }}', '{{ content }}'),
  },
  blog: {
    'ssg.yaml': `${SITE}
pipelines:
  - input: content
    steps:
      - markdown
      - collections: { taxonomies: [tags], paginate: ${PER_PAGE}, years: false }
      - template: { layouts: layouts }
      - feed: { formats: [rss], limit: ${PER_PAGE} }
finish:
  - sitemap
`,
    'layouts/default.html': frame('{{ page.title }}', BLOG_MAIN),
  },
  feed: 'rss.xml',
  photoFolder: 'photos',
  gallery: () => ({
    'ssg.yaml': `${SITE}
pipelines:
  - input: photos
    steps:
      - resize: { width: ${PHOTO.width}, quality: ${PHOTO.quality} }
      - watermark: { text: "${PHOTO.mark}" }
`,
  }),
};

/** Another Millrace, in a built checkout. */
export function baselineAt(checkout: string): Generator {
  const bin = path.join(checkout, BIN);
  if (!fs.existsSync(bin)) throw new BenchError(`${checkout} is no checkout of Millrace: it has no ${BIN}.`);
  versionOf([process.execPath, bin, 'version'], `Run pnpm install and pnpm build in ${checkout}.`);
  return { ...millrace, name: 'baseline', side: 'baseline', ...commandsOf(bin) };
}
