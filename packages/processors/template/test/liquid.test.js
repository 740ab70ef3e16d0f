import assert from 'node:assert/strict';
import { faultOf, placeOf, render } from './site.js';

const SALT = '---\ntitle: Salt & <b>"ash"\n---\nOne & *two*';
const ESCAPED = 'Salt &amp; &lt;b&gt;&quot;ash&quot;';
const BODY = '<p>One &amp; <em>two</em></p>';

describe('Liquid layouts', () => {
  const cases = {
    '{{ title }}|{{ page.title }}': `${ESCAPED}|${ESCAPED}`,
    '{{ content }}': BODY,
    '{{ page.summary }}': BODY,
    '{% echo content | strip %}': BODY,
    '{% capture x %}[{{ content }}]{% endcapture %}{{ x | strip_html }}': '[One &amp; two ]',
    '{{ content | size }} {{ content }}{{ content }}': `${BODY.length + 1} ${BODY}\n${BODY}`,
    '{{ title | escape }}': ESCAPED,
    '{{ title | raw }}': 'Salt & <b>"ash"',
    '{% capture x %}<i>{{ title }}</i>{% endcapture %}{{ x }}': `<i>${ESCAPED}</i>`,
    '{{ content | strip_html }}': 'One &amp; two',
    '{{ content | truncatewords: 2 }}': 'One &amp;...',
    '{{ content | strip | append: title }}': BODY + ESCAPED,
    "{{ content | replace: '<em>', '<em class=x>' }}": BODY.replace('<em>', '<em class=x>'),
    '{{ nothing | default: content }}': BODY,
    '{{ content | default: title }}': BODY,
    "{{ pages | map: 'summary' | join: title }}": BODY,
    "{% if content != blank and content contains 'two' and content.size > 9 %}yes{% endif %}": 'yes',
    '{{ title | json }}': '"Salt \\u0026 \\u003cb\\u003e\\"ash\\""',
    '{{ constructor }}{{ page.constructor }}{{ site.__proto__ }}{{ title.constructor }}': '',
  };
  for (const [layout, expected] of Object.entries(cases)) {
    it(`escapes text once and HTML never: ${layout}`, async () => {
      assert.equal(await render(layout, SALT), expected);
    });
  }

  it('sees the site, data and all pages, newest first', async () => {
    const files = {
      'content/2031-01-01-old.md': '---\nkind: pot\n---',
      'content/2031-02-01-new.md': '---\nkind: pot\n---',
    };
    const layout = `{{ site.motto }} {{ data.kilns[1].name }} {{ pages.size }} {{ pages.first.title }}
{% for p in pages limit: 2 %}{{ p.url }}{% endfor %} {{ pages | where: 'kind', 'pot' | sort: 'date' | map: 'title' | join }}
{{ page.siblings | map: 'title' | join }} {{ page.siblings.last.next.title }}`;
    const options = { files, site: { motto: 'Fire' }, data: { kilns: [{}, { name: 'Gas' }] } };
    assert.equal(await render(layout, 'Hi', options), 'Fire Gas 3 new\n/new//old/ old new\nnew old new');
  });

  it('includes partials, which see the page and their arguments', async () => {
    const files = {
      'layouts/partials/head.html': '[{{ title }} {{ n }}]',
      'layouts/parts/card.liquid': "({{ item }} {% include './icon.svg' %})",
      'layouts/parts/icon.svg': '<svg/>',
    };
    const layout =
      "{% render 'head', n: 1 %}{% include 'head.html', n: 2 %}{% render 'parts/card' for tags as item %}";
    assert.equal(await render(layout, '---\ntags: x, y\n---', { files }), '[a 1][a 2](x <svg/>)(y <svg/>)');
  });

  it('fills the blocks of an outer layout', async () => {
    const files = {
      'layouts/base.liquid': '{% block head %}<meta>{% endblock %}|{% block main %}{% endblock %}',
    };
    const layout =
      "{% layout 'base' %}{% block head %}{{ block.super }}<link>{% endblock %}{% block main %}{{ content }}{% endblock %}";
    assert.equal(await render(layout, 'Hi', { files }), '<meta><link>|<p>Hi</p>');
  });

  it('becomes the content of an outer layout that has no blocks', async () => {
    const files = { 'layouts/base.liquid': '{{ tone }}<main>{{ content }}</main>' };
    assert.equal(
      await render("{% layout 'base', tone: 'red' %}{{ title }}", 'Hi', { files }),
      'red<main>a</main>',
    );
  });

  it('shows dates in the zone and language of the site', async () => {
    const page = '---\ndate: 2031-02-28 23:30 +0000\n---';
    const layout =
      "{{ page.date }}|{{ date | date }}|{{ page.date | date: '%A %-d %B %Y, %H:%M' }}|{{ date | date_to_rfc822 }}";
    assert.equal(
      await render(layout, page, { site: { timezone: 'Europe/Paris', language: 'fr' } }),
      '2031-03-01T00:30:00+01:00|1 mars 2031|samedi 1 mars 2031, 00:30|Sat, 01 Mar 2031 00:30:00 +0100',
    );
  });

  it('ignores the zone of the machine, and takes the time from the build', async () => {
    const before = { ...process.env };
    try {
      for (const TZ of ['America/Los_Angeles', 'Pacific/Auckland']) {
        Object.assign(process.env, { TZ, SOURCE_DATE_EPOCH: '2000000000' });
        const layout =
          "{{ page.date | slice: 0, 10 }} {{ date | date }} {{ 'now' | date: '%Y' }} {{ 'now' | date: '%F %R' }}";
        assert.equal(
          await render(layout, '---\ndate: 2031-03-01\n---'),
          '2031-03-01 March 1, 2031 2033 2033-05-18 03:33',
        );
      }
    } finally {
      for (const name of ['TZ', 'SOURCE_DATE_EPOCH']) {
        if (name in before) process.env[name] = before[name];
        else delete process.env[name];
      }
    }
  });

  it("adds the site's sub-path once", async () => {
    const layout = `<a href="/x/"><a href="{{ page.url }}"><img srcset="/s.png 1x, /l.png 2x"><a href="//cdn/x">
{{ '/x/' | url | url }} {{ 'a b.css' | url }} {{ page.url | absolute_url | absolute_url }} {{ '#top' | url }} {{ content }}`;
    assert.equal(
      await render(layout, '[x](/x/)', { site: { url: 'https://example.org/shop/' } }),
      `<a href="/shop/x/"><a href="/shop/a/"><img srcset="/shop/s.png 1x, /shop/l.png 2x"><a href="//cdn/x">
/shop/x/ /shop/a%20b.css https://example.org/shop/a/ #top <p><a href="/shop/x/">x</a></p>`,
    );
  });

  it('tells the sub-path from a folder of the same name', async () => {
    const options = {
      site: { url: 'https://example.org/shop/' },
      files: { 'content/shop/index.md': '', 'content/shop/pot.md': '' },
    };
    assert.equal(await render('<a href="/shop/pot/">', '', options), '<a href="/shop/shop/pot/">');
  });

  describe('faults', () => {
    const faults = {
      '{{ title | upcse }}': /no filter named "upcse".*Did you mean "upcase"/,
      '{% if title %}': /not closed/,
      '{{ title': /not closed/,
      '{% fro x in y %}': /no tag named "fro"/,
      "{% include 'hed' %}": /no partial named "hed".*Did you mean "head"/,
      "{% layout 'nowhere' %}": /no layout named "nowhere"/,
      "{% include 'default' %}": /nested more than 100 deep/,
      '{% for i in (1..9999999999) %}{% endfor %}': /too long a list/,
      "{% include '../../../../etc/passwd' %}": /no partial/,
    };
    for (const [line, expected] of Object.entries(faults)) {
      it(`names the layout's line and the page: ${line}`, async () => {
        const files = { 'layouts/head.liquid': '' };
        const fault = await faultOf(render(`---\nx: 1\n---\n<p>\n${line}\n`, 'Hi', { files }));
        assert.equal(placeOf(fault), 'layouts/default.liquid:5');
        assert.match(`${fault.message} ${fault.remedy}`, expected);
        assert.match(fault.message, /content\/a\.md/);
      });
    }

    it("names a partial's own line", async () => {
      const files = { 'layouts/head.liquid': '\n\n{{ x | nope }}' };
      assert.equal(
        placeOf(await faultOf(render("{% render 'head' %}", '', { files }))),
        'layouts/head.liquid:3',
      );
    });
  });
});
