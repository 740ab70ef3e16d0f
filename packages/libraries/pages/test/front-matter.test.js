import assert from 'node:assert/strict';
import { parseFrontMatter } from '@millrace/pages';
import { parseYaml } from '@millrace/text';

const read = (yaml) => parseFrontMatter(`---\n${yaml}\n---\nHi`, 'a.md');

describe('YAML front matter as writers type it', () => {
  for (const [typed, meant] of [
    ['title: Firing #2', { title: 'Firing #2' }],
    ["Title: Kim's #1: the kiln # to do", { Title: "Kim's #1: the kiln" }],
    ['description: #1 of 3', { description: '#1 of 3' }],
    ['title: 2031 #2', { title: '2031 #2' }],
    ['photos:\n- caption: Pot #3\n  n: 1', { photos: [{ caption: 'Pot #3', n: 1 }] }],
    ['tags: #clay #glaze', { tags: ['clay', 'glaze'] }],
    ['tags: [#clay, #陶器]', { tags: ['clay', '陶器'] }],
    ['categories:\n  - #clay\n  - ash', { categories: ['clay', 'ash'] }],
    ['author: @potter # me', { author: '@potter' }],
    ['author: [@kim, Sam]', { author: ['@kim', 'Sam'] }],
    ['by:\n- @kim\n- name: @sam', { by: ['@kim', { name: '@sam' }] }],
    ['title: `cone` numbers', { title: '`cone` numbers' }],
    ['title: % of ash #2', { title: '% of ash #2' }],
    ['title: *New* glazes', { title: '*New* glazes' }],
    ['title: > 1200 degrees', { title: '> 1200 degrees' }],
    ['title: & more', { title: '& more' }],
  ]) {
    it(`reads ${JSON.stringify(typed)} as it was meant`, () => {
      const { data, warnings } = read(typed);
      assert.deepEqual([data, warnings], [meant, []]);
    });
  }

  for (const yaml of [
    'draft: true # for now',
    'draft: true #for now',
    'layout: post #the usual',
    'weight: 3 #first',
    'title: Kiln # to do',
    'title: C# and F#',
    'title: "Firing #2" #second',
    'tags: # none yet',
    'tags: #these\n- a',
    'tags: [a, b] #two',
    '#title: Firing #2\na: b',
    'text: |\n  title: Firing #2\n  by: @kim\na: b',
    'text: >- #folded\n  - @kim #2',
    'text: "one\n  title: two #2"',
    'a: &pot Pot\ntitle: *pot',
    'title: &pot Pot\na: *pot',
    'link: https://example.org/#top',
  ]) {
    it(`leaves ${JSON.stringify(yaml)} to YAML, silently`, () => {
      const { data, warnings } = read(yaml);
      assert.deepEqual([data, warnings], [parseYaml(yaml, 'a.yaml'), []]);
    });
  }

  for (const [yaml, line, dropped] of [
    ['title: Kiln #wip', 2, '#wip'],
    ['title: Firing # 2', 2, '# 2'],
    ['a: b\ncolor: #fff', 3, '#fff'],
    ['tags: clay #glaze', 2, '#glaze'],
    ['series:\n  - Firing #2', 3, '#2'],
    ['summary: About\n  firing #2', 3, '#2'],
    ['summary:\n  About firing #2', 3, '#2'],
    ['title: &more things', 2, '&more'],
  ]) {
    it(`warns of what YAML drops from ${JSON.stringify(yaml)}`, () => {
      const { warnings } = read(yaml);
      assert.deepEqual(
        warnings.map(({ file, line, message }) => [file, line, message.split('"')[1]]),
        [['a.md', line, dropped]],
      );
    });
  }

  it('names the character where it cannot be read as text', () => {
    assert.throws(() => read('a: b\ntitle: !important'), /a\.md:3:.*starts with "!".*quotes/);
    assert.throws(() => parseYaml('a: b\nby: @kim', 'a.yaml'), /a\.yaml:2:.*starts with "@"/);
    assert.throws(() => parseYaml('include: [a, *.md]', 'a.yaml'), /starts with "\*"/);
  });

  it('does not make front matter of prose between two rules', () => {
    const text = '---\n\nSee also: *this* page\n\n---\n';
    assert.equal(parseFrontMatter(text, 'a.md').body, text);
  });
});

describe('JSON front matter', () => {
  it('is read, with its lines', () => {
    const text = '\n{\n  "title": "A } \\" b", // {\n  "more": { "n": 1 }, "date": "x",\n}\nHi {}';
    const { data, body, bodyLine, lineOf } = parseFrontMatter(text, 'a.md');
    assert.deepEqual(data, { title: 'A } " b', more: { n: 1 }, date: 'x' });
    assert.deepEqual([body, bodyLine, lineOf('title'), lineOf('date')], ['Hi {}', 6, 3, 4]);
  });

  it('may be the whole page, or share a line with the text', () => {
    assert.deepEqual(parseFrontMatter('{"draft":true}', 'a.md').data, { draft: true });
    assert.equal(parseFrontMatter('{"draft":true} Hi', 'a.md').body, 'Hi');
    assert.equal(parseFrontMatter('{"title":"A"}\n{{ title }}', 'a.liquid').body, '{{ title }}');
  });

  it('is not seen in tags, prose or templates that write JSON', () => {
    for (const [text, file = 'a.md'] of [
      ['{{ title }}\n'],
      ['{% include "a" %}\n'],
      ['{{< figure title="a" >}}\n'],
      ['{an aside}\n\nHi'],
      ['{note: an aside}\n\nHi'],
      ['{"a": 1} is an object.'],
      ['{"title": "A"}\n{"title": "B"}', 'a.jsonl.liquid'],
      ['{"title": "A"}\n', 'index.liquid'],
      ['{"title": {{ title | json }} }\n{% endif %}', 'a.liquid'],
    ]) {
      assert.equal(parseFrontMatter(text, file).body, text);
    }
  });

  it('is refused when faulty, so that a slip does not publish a draft', () => {
    for (const text of [
      '{\n"title": "A"\n"draft": true\n}\nHi',
      '{ title: "A", draft: true }\nHi',
      '{ “draft”: true }\nHi',
      '{ "draft": true\n\nHi',
    ]) {
      assert.throws(() => parseFrontMatter(text, 'a.md'), /a\.md:\d:\d+: .*(?:not valid JSON|never closed)/);
    }
  });
});
