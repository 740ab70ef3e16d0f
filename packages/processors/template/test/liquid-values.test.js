import assert from 'node:assert/strict';
import { faultOf, placeOf, render } from './site.js';

const PAGE = `---
date: 2020-01-05
price: 9.50
whole: 2.0
unset: null
nothing: {}
prices: [9.50, 100, 25.00, 3]
items:
  - { id: a, price: 9.50, n: 0, tags: [x, y], at: 2020-01-05 10:00:00 +0200, shown: true }
  - { id: b, price: 100, n: 2, tags: [y], at: 2020-01-05 09:00:00 +0000 }
  - { id: c, price: 25.00, n: 2, tags: [], at: 2020-01-05 08:30:00 +0000 }
  - { id: d, n: 1, tags: [z], at: 2019-12-31 00:00:00 +0000 }
---`;

/** Each result is what Jekyll 4.3 gives. */
const AS_IN_JEKYLL = `
  7 | divided_by: 2 => 3
  -7 | divided_by: 2 => -4
  7 | divided_by: 2.0 => 3.5
  7 | times: 1.0 | divided_by: 2 => 3.5
  7 | divided_by: whole => 3.5
  '7' | divided_by: '2' => 3
  price | round | divided_by: 4 => 2
  0.1 | plus: 0.2 => 0.3
  100.1 | minus: 100 => 0.1
  price | times: 1.1 => 10.45
  0.3 | divided_by: 0.1 | floor => 3
  -7 | modulo: 3 => 2
  5.5 | modulo: 0.2 => 0.1
  '3 apples' | plus: 1 => 4
  missing | plus: 1 => 1
  1.005 | round: 2 => 1.01
  price | to_integer => 9
  missing | to_integer => 0
  prices | sort | last => 100
  items | sort: 'price' | map: 'id' | join => d a c b
  items | sort: 'price', 'last' | map: 'id' | join => a c b d
  items | sort: 'at' | map: 'id' | join => d a c b
  '10 9 2' | split: ' ' | sort | join => 10 2 9
  items | where: 'price', 9.5 | map: 'id' | join => a
  items | where: 'price', '100' | map: 'id' | join => b
  items | where: 'tags', 'y' | map: 'id' | join => a b
  items | where: 'price', missing | map: 'id' | join => d
  items | where: 'shown', 'true' | map: 'id' | join => a
  items | where_exp: 'x', 'x.price' | map: 'id' | join => a b c
  items | find_exp: 'x', 'x.n' | map: 'id' | join => a
  items | map: 'tags' | uniq | join: ',' => x,y,z
  items | map: 'tags' | join: ',' => x,y,y,z
  items | uniq: 'n' | map: 'id' | join => a b d
  items | compact: 'price' | size => 3
  items | group_by: 'n' | map: 'size' | join => 1 2 1
  items | group_by_exp: 'x', 'x.n | divided_by: 4.0' | size => 3
  prices | pop: 2 | size => 2
  prices | shift: 3 | join => 3
  'abcdef' | slice: '1', '2' => bc
  nothing | default: 'none' => none
  false | default: 1, allow_false: true => false
  ' a  b ' | normalize_whitespace | size => 3
  'Łódź Café_1!' | slugify: 'ascii' => d-caf-1
  'Łódź Café_1!' | slugify: 'latin' => lodz-cafe-1
  'Łódź Café_1!' | slugify: 'pretty' => łódź-café_1!
  'A  b?' | slugify: 'raw' => a-b?
  '2020-01-22' | date_to_string: 'ordinal' => 22nd Jan 2020
  '2020-01-11' | date_to_long_string: 'ordinal', 'US' => January 11th, 2020
  '2020-01-05 09:03:04.5' | date: '%3N %6N %#b %^P %g %v %4d %_5m %::z %Ey %10A' => 500 500000 JAN AM 20  5-JAN-2020 0005     1 +00:00:00 20     Sunday
  price == 9.5 => true
  price <> 9.5 => false
  '5' == 5 => false
  price < 100 and price > 9 => true
  missing == unset => true
  unset < 1 => false
  unset >= 0 => false
  prices contains 25 => true
  'undefined' contains missing => false
  items[0] contains 'price' => true
  items[0].tags == items[0].tags => true
`;

const DATES_AND_TAGS = `
  page.date == page.date => true
  page.date == date => true
  page.date > '2019-12-31' => true
  page.date == blank => false
  pages | where: 'date', page.date | size => 2
  pages | map: 'date' | uniq | size => 2
  pages | group_by: 'date' | map: 'size' | join => 2 1
  pages | sort_natural: 'date' | map: 'date' | first => 2019-05-01
  pages | map: 'date' | uniq | array_to_sentence_string => 2020-01-05 and 2019-05-01
  {% assign all = pages | map: 'date' %}{{ all contains page.date }} => true
  {% case page.date %}{% when page.date %}same{% endcase %} => same
  {% case price %}{% when 1, 9.5 %}same{% else %}other{% endcase %} => same
  {% assign x = missing | date: '%Y' | escape %}{{ x == nil }} => true
  {% assign x = missing | first %}{{ x == nil }} => true
  {% if true %}{% assign two = 2.0 %}{% endif %}{{ 7 | divided_by: two }} => 3.5
  {% for x in (1..3) limit: unset offset: '1' %}{{ x }}{% endfor %} => 23
  {% for x in (1..3) limit: 1 %}{% endfor %}{% for x in (1..3) offset: continue %}{{ x }}{% endfor %} => 23
  {% tablerow x in (1..1) limit: unset %}{{ x }}{% endtablerow %} => <tr class="row1"><td class="col1">1</td></tr>
  prices | sum => 137.5
`;

const UNLIKE_JEKYLL = `
  price | append: '' => 9.50
  4 | times: 1.0 => 4
  150 | divided_by: 200 | ceil => 1
  1 | divided_by: 3 | times: 100 | round: 1 => 33.3
  items | where: 'price', 25 | map: 'id' => c
  '1.10' == '1.1' => false
  missing == blank => true
  items | map: 'tags' | reverse | size => 4
  'C++' | slugify => c-plus-plus
  'a' > 1 => false
`;

function liquidFor(expression) {
  if (expression.startsWith('{')) return expression;
  return expression.includes(' | ')
    ? `{{ ${expression} }}`
    : `{% if ${expression} %}true{% else %}false{% endif %}`;
}

describe('values in Liquid', () => {
  const bare = '---\nlayout: false\n---';
  const files = { 'content/2020-01-05-b.md': bare, 'content/2019-05-01-c.md': bare };
  const tables = {
    'gives what Jekyll gives': AS_IN_JEKYLL,
    'compares dates by time, and keeps nil and floats through tags': DATES_AND_TAGS,
    'keeps the differences that the manual lists': UNLIKE_JEKYLL,
  };
  for (const [name, table] of Object.entries(tables)) {
    it(name, async () => {
      const rows = table.trim().split(/\n */);
      const expressions = rows.map((row) => row.split(' => ')[0]);
      const results = (await render(expressions.map(liquidFor).join('\n'), PAGE, { files })).split('\n');
      assert.deepEqual(
        expressions.map((expression, index) => `${expression} => ${results[index]}`),
        rows,
      );
    });
  }

  const faults = {
    "title | slugify: 'asci'": /does not know the argument "asci".*'ascii'/,
    "date | date_to_string: '%Y'": /does not know the argument "%Y".*'ordinal'/,
    "items | sort: 'price', 'desc'": /does not know the argument "desc"/,
    "title | upcase: 'tr'": /takes no arguments/,
    'price | plus: 1, 2': /takes one argument/,
    'title | truncate: length: 5': /no argument named "length"/,
    "title | default: 'a', allow_nil: true": /no argument named "allow_nil"/,
    "price | round: 'up'": /needs a number, not "up"/,
    "date | date: '%F', 'Mars/Olympus'": /Mars\/Olympus/,
    '1 | divided_by: missing': /divides by zero/,
    '1 | modulo: 0': /divides by zero/,
  };
  for (const [expression, expected] of Object.entries(faults)) {
    it(`refuses ${expression}`, async () => {
      const fault = await faultOf(render(`\n{{ ${expression} }}`, PAGE));
      assert.equal(placeOf(fault), 'layouts/default.liquid:2');
      assert.match(`${fault.message} ${fault.remedy}`, expected);
    });
  }
});
