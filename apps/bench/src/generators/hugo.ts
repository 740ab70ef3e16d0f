import { LOOPBACK, versionOf } from '../processes.ts';
import { frame, type Generator, PER_PAGE, PHOTO, SITE_URL } from './generator.ts';

function versionAt(program: string): string {
  const line = versionOf([program, 'version'], 'Install Hugo, or say where it is with --hugo PATH.');
  return /\d+\.\d+\.\d+/.exec(line)?.[0] ?? line;
}

/** Whatever Millrace is not asked to do is turned off, so that Hugo does no more than it. */
function config(disabledKinds: string[], highlights: boolean, more: object = {}): string {
  const settings = {
    baseURL: SITE_URL,
    title: 'Field Notes',
    disableKinds: ['section', '404', 'robotsTXT', ...disabledKinds],
    disableHugoGeneratorInject: true,
    taxonomies: {},
    markup: {
      goldmark: { renderer: { unsafe: true }, extensions: { typographer: false, definitionList: false } },
      highlight: { codeFences: highlights, noClasses: false },
    },
    ...more,
  };
  return JSON.stringify(settings, null, 2);
}

const ALL_BUT_PAGES = ['home', 'taxonomy', 'term', 'RSS', 'sitemap'];

const POST = `<time>{{ .Date.Format "2006-01-02" }}</time>
{{ range .Params.tags }}<a href="/tags/{{ . }}/">{{ . }}</a> {{ end }}
{{ .Content }}
{{ with .Prev }}<a rel="prev" href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}
{{ with .Next }}<a rel="next" href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}`;

const list = (pages: string): string => `{{ $list := .Paginate ${pages} ${PER_PAGE} }}
{{ range $list.Pages }}<article><a href="{{ .RelPermalink }}">{{ .Title }}</a> <time>{{ .Date.Format "2006-01-02" }}</time></article>
{{ end }}
{{ with $list.Prev }}<a rel="prev" href="{{ .URL }}">Newer</a>{{ end }}
{{ with $list.Next }}<a rel="next" href="{{ .URL }}">Older</a>{{ end }}`;

const FEED = `<rss version="2.0"><channel>
<title>{{ site.Title }}</title><link>{{ .Permalink }}</link><description>{{ site.Title }}</description>
{{ range first ${PER_PAGE} site.RegularPages }}<item>
<title>{{ .Title }}</title><link>{{ .Permalink }}</link><guid>{{ .Permalink }}</guid>
<pubDate>{{ .Date.Format "Mon, 02 Jan 2006 15:04:05 -0700" }}</pubDate>
<description>{{ .Content | html }}</description>
</item>{{ end }}
</channel></rss>
`;

const PHOTO_PAGE = `{{ $photo := resources.Get .Params.photo }}
{{ $photo = $photo.Resize "${PHOTO.width}x Lanczos q${PHOTO.quality}" }}
{{ $mark := images.Text "${PHOTO.mark}" (dict "color" "#ffffff" "size" 36 "x" 1320 "y" 1130) }}
<img src="{{ ($photo.Filter $mark).RelPermalink }}" alt="">
`;

export const hugoAt = (program: string): Generator => ({
  name: `Hugo ${versionAt(program)}`,
  side: 'hugo',
  build: [program],
  serve: (port) => [program, 'server', '--bind', LOOPBACK, '--port', String(port)],
  caches: ['resources'],
  plain: {
    'config.json': config(ALL_BUT_PAGES, false),
    'layouts/_default/single.html': frame('{{ .Title }}', '{{ .Content }}'),
  },
  blog: {
    'config.json': config([], true, {
      taxonomies: { tag: 'tags' },
      outputs: { home: ['HTML', 'RSS'], taxonomy: ['HTML'], term: ['HTML'] },
    }),
    'layouts/_default/single.html': frame('{{ .Title }}', POST),
    'layouts/_default/list.html': frame('{{ .Title }}', list('.Pages')),
    'layouts/index.html': frame('{{ .Title }}', list('site.RegularPages')),
    'layouts/index.rss.xml': FEED,
  },
  feed: 'index.xml',
  photoFolder: 'assets',
  // A page for each photo lets Hugo work on several at once; one page's loop would take them in turn.
  gallery: (names) => ({
    'config.json': config(ALL_BUT_PAGES, false, { imaging: { quality: PHOTO.quality } }),
    'layouts/_default/single.html': PHOTO_PAGE,
    ...Object.fromEntries(names.map((name, index) => [`content/${index}.md`, `---\nphoto: ${name}\n---\n`])),
  }),
});
