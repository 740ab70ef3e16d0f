/** Stands where a path would. */
export const BUILT_IN = '(built-in layout)';

export const BUILT_IN_TEXT = `<!doctype html>
{%- assign direction = lang | default: site.language | text_direction %}
{%- if site.direction and lang == nil %}{% assign direction = site.direction %}{% endif %}
<html lang="{{ lang | default: site.language }}"{% if direction == 'rtl' %} dir="rtl"{% endif %}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{{ title }}{% if site.title and site.title != title %} · {{ site.title }}{% endif %}</title>
{%- if description != blank %}
<meta name="description" content="{{ description | truncate: 200 }}">
{%- endif %}
<style>
:root { color-scheme: light dark; }
body { max-width: 42rem; margin: 2rem auto; padding: 0 1rem; font: 1.0625rem/1.6 system-ui, sans-serif; }
img, video, svg, iframe, canvas, embed, object { max-width: 100%; }
img, video { object-fit: contain; }
:where(img, video):where([width]:not([width$="%"]), :not([height])) { height: auto; }
:where(img, video):where([width][height]:not(picture > *)) { aspect-ratio: attr(width type(<number>)) / attr(height type(<number>)); }
pre { overflow-x: auto; }
nav { display: flex; gap: 1rem; }
</style>
</head>
<body>
{%- assign home = '/' | published_url %}
{%- if site.title and home %}
<header><a href="{{ home }}">{{ site.title }}</a></header>
{%- elsif site.title %}
<header>{{ site.title }}</header>
{%- endif %}
<main>
{%- unless page.titleIsHeading or content contains '<h1' %}
<h1>{{ title }}</h1>
{%- endunless %}
{%- if page.date %}
<p><time datetime="{{ page.date }}">{{ page.date | date }}</time></p>
{%- endif %}
{{ content }}
{%- if page.list %}
<ul>
{%- for item in list.pages %}
<li><a href="{{ item.url }}">{{ item.title }}</a>
{%- if item.date %} <time datetime="{{ item.date }}">{{ item.date | date }}</time>{% endif %}</li>
{%- endfor %}
</ul>
{%- if list.count > 1 %}
<nav aria-label="Pages">
{%- if list.previous %}
<a rel="prev" href="{{ list.previous }}">Previous</a>
{%- endif %}
<span>Page {{ list.number }} of {{ list.count }}</span>
{%- if list.next %}
<a rel="next" href="{{ list.next }}">Next</a>
{%- endif %}
</nav>
{%- endif %}
{%- endif %}
</main>
</body>
</html>
`;
