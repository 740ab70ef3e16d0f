import assert from 'node:assert/strict';
import { Liquid } from 'liquidjs';
import { faultOf, placeOf, render } from './site.js';

const data = { yes: true, no: false, word: 'ash', items: [{ n: 1 }, { n: 2 }, { n: 3 }], key: 'n' };
const page = `---json\n${JSON.stringify(data)}\n---\n`;

const CONDITIONS = ['yes', 'no', 'gone', 'not no', 'word == "ash"', 'items[0].n > 1', 'word contains "s"'];
const PAIRS = CONDITIONS.flatMap((a) => CONDITIONS.flatMap((b) => [`${a} and ${b}`, `${a} or ${b} and no`]));

const LAYOUTS = {
  conditions: PAIRS.map((test) => `{% if ${test} %}1{% else %}0{% endif %}`).join(''),
  'later branches': PAIRS.map(
    (test) => `{% unless ${test} %}a{% elsif yes %}b{% else %}c{% endunless %}`,
  ).join(''),
  'break and continue': `{% for i in (1..6) %}{% if i == 2 %}{% continue %}x{% endif %}{{ i }}
    {%- case i %}{% when 4 %}{% liquid
      if yes
        break
      endif %}x{% endcase %},{% endfor %}end`,
  assignments: `{% for item in items %}{% assign last = item[key] | plus: 1 %}{% endfor %}{{ last }}
    {% capture both %}{{ word }}{{ last }}{% endcapture %}{{ both | upcase }}`,
  'filters that wait for others': `{{ items | where_exp: 'i', 'i.n > 1' | map: key | join: '+' }}
    {{ no | default: 'x', allow_false: true }}{{ gone | default: items.last.n }}`,
  'tags that return their text': `{% cycle 'a', 'b' %}{% cycle 'a', 'b' %}{% raw %}{{ x }}{% endraw %}{% increment n %}`,
};

describe('a compiled Liquid layout', () => {
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    it(`gives what Liquid's own renderer does for ${name}`, async () => {
      assert.equal(await render(layout, page), new Liquid().parseAndRenderSync(layout, data).trim());
    });
  }

  it('names the line of a fault inside a condition', async () => {
    const fault = await faultOf(render("{% if yes %}\n\n{{ word | truncate: 'x' }}{% endif %}", page));
    assert.equal(placeOf(fault), 'layouts/default.liquid:3');
  });

  it('spells long English dates as Intl does', async () => {
    const days = Array.from({ length: 12 }, (_none, month) => new Date(Date.UTC(2031, month, month + 1)));
    const layout = days.map((day) => `{{ '${day.toISOString()}' | date }}`).join('|');
    const format = new Intl.DateTimeFormat('en', { dateStyle: 'long', timeZone: 'UTC' });
    assert.equal(await render(layout), days.map((day) => format.format(day)).join('|'));
  });
});
