import assert from 'node:assert/strict';
import { rounds, seeded } from '@millrace/testing/random';
import {
  decodeText,
  htmlToText,
  parseDate,
  parseJson,
  parseToml,
  parseYaml,
  rewriteUrls,
  slugify,
} from '@millrace/text';

function decode(bytes) {
  const warnings = [];
  return { text: decodeText(bytes, 'a.md', (warning) => warnings.push(warning)), warnings };
}

describe('decodeText', () => {
  const text = 'title: café 陶器 🏺\nnext line\n';
  const utf16 = (from) => Buffer.from(from, 'utf16le');
  const twins = {
    'a byte-order mark': Buffer.from(`\uFEFF${text}`),
    CRLF: Buffer.from(text.replaceAll('\n', '\r\n')),
    'CR alone': Buffer.from(text.replaceAll('\n', '\r')),
    'UTF-16 LE': utf16(`\uFEFF${text}`),
    'UTF-16 BE': utf16(`\uFEFF${text}`).swap16(),
    'UTF-16 with no mark': utf16(text),
  };
  for (const [name, bytes] of Object.entries(twins)) {
    it(`reads ${name} as the clean text`, () => assert.deepEqual(decode(bytes), { text, warnings: [] }));
  }

  it('reads Windows-1252, and says so at the first such byte', () => {
    const { text, warnings } = decode(Buffer.from('a\ncaf\xE9 \x93\x80\x94', 'latin1'));
    assert.equal(text, 'a\ncafé “€”');
    assert.deepEqual([warnings[0].line, warnings[0].column], [2, 4]);
    assert.match(warnings[0].message, /Windows-1252/);
  });

  it('keeps the UTF-8 of a file with one stray byte', () => {
    const { text, warnings } = decode(Buffer.concat([Buffer.from('чай caf'), Buffer.from([0xe9])]));
    assert.deepEqual([text, warnings.length], ['чай café', 1]);
  });

  it('refuses UTF-16 that is cut short', () => {
    assert.throws(() => decode(utf16('\uFEFFab').subarray(0, 5)), /a\.md: This is damaged UTF-16/);
  });
});

describe('parseDate', () => {
  const spellings = {
    '2031-03-01T00:00:00.000Z': [
      '2031-03-01',
      '2031-3-1',
      '2031/03/01',
      '20310301',
      'March 1, 2031',
      '1 March 2031',
      'Sat, 1st Mar 2031',
      '1st of March 2031',
      '2031年3月1日',
    ],
    '2031-03-01T17:00:00.000Z': [
      '2031-03-01 10:00:00 -0700',
      '2031-03-01T17:00Z',
      'March 1, 2031 at 5 pm',
      '2031-03-01 12:00 EST',
      '2031-03-01 19:00 GMT+2',
    ],
    '2031-03-25T00:00:00.000Z': ['25/03/2031', '3/25/2031', '25.3.2031'],
  };
  for (const [instant, texts] of Object.entries(spellings)) {
    for (const text of texts)
      it(`reads ${text}`, () => assert.equal(parseDate(text, 'UTC').date?.toISOString(), instant));
  }

  it('says why a date cannot be read', () => {
    const faults = {
      '03/04/2031': /ambiguous/,
      '2031-02-30': /calendar/,
      '2031-13-01': /calendar/,
      '2031-03-01 25:00': /time/,
      soon: /not a date/,
    };
    for (const [text, fault] of Object.entries(faults)) assert.match(parseDate(text, 'UTC').fault, fault);
  });

  it('applies the given zone, summer time included, only where no offset is written', () => {
    const inBerlin = (text) => parseDate(text, 'Europe/Berlin').date.toISOString();
    assert.equal(inBerlin('2031-01-01'), '2030-12-31T23:00:00.000Z');
    assert.equal(inBerlin('2031-07-01'), '2031-06-30T22:00:00.000Z');
    assert.equal(inBerlin('2031-07-01 00:00Z'), '2031-07-01T00:00:00.000Z');
  });
});

describe('data formats', () => {
  it('keeps YAML values as typed', () => {
    assert.deepEqual(parseYaml('a: no\nb: 1.10\nc: [on, 2031]\nd: 007\ne: 2031-03-01', 'a'), {
      a: 'no',
      b: '1.10',
      c: ['on', 2031],
      d: '007',
      e: '2031-03-01',
    });
  });

  it('reads simple YAML as the full parser does, which a comment brings in', () => {
    const next = seeded(7);
    const pick = (items) => items[next(items.length)];
    const values = [
      '',
      '',
      '',
      'a',
      'a b',
      '1',
      '1.10',
      'true',
      'null',
      '"q"',
      "'r'",
      '[a, 2]',
      'a: b',
      '- a',
      '~',
    ];
    const line = () =>
      pick(['', '', '', '  ', '  ', ' ', '    ']) +
      (next(4) ? `${pick(['a', 'b', 'c', 'd', 'e-f', 'toString'])}: ` : '- ') +
      pick(values);
    const outcome = (text) => {
      try {
        return parseYaml(text, 'a');
      } catch {
        return 'refused';
      }
    };
    let nested = 0;
    for (let round = 0; round < rounds(4000); round++) {
      const text = Array.from({ length: 1 + next(5) }, line).join('\n');
      const full = outcome(`# why\n${text}`);
      assert.deepEqual(outcome(text), full, text);
      if (/:\{/.test(JSON.stringify(full) ?? '')) nested++;
    }
    assert.ok(nested > 20);
  });

  it('gives TOML dates as text, even impossible ones', () => {
    assert.deepEqual(parseToml('a = 2031-03-01\nb = 2031-02-30 # leap\nc = 2031-13-01', 'a'), {
      a: '2031-03-01',
      b: '2031-02-30',
      c: '2031-13-01',
    });
  });

  it('accepts comments and trailing commas in JSON, and places other faults', () => {
    assert.deepEqual(parseJson('{ // why\n"a": [1,],}', 'a.json'), { a: [1] });
    assert.throws(() => parseJson('{\n"a": 1\n"b": 2}', 'a.json'), /a\.json:3:1: .*comma expected/);
  });

  it('refuses endless nesting by name', () => {
    const deep = '['.repeat(50_000) + ']'.repeat(50_000);
    assert.throws(() => parseJson(deep, 'deep'), /deep:1:1: .*nested/);
    assert.throws(() => parseYaml(deep, 'deep'), /deep:1:/);
    assert.throws(() => parseToml(`a = ${deep}`, 'deep'), /deep:1:/);
    assert.throws(() => parseToml(`${'a.'.repeat(20_000)}a = 1`, 'deep'), /deep:1:/);
  });

  it('refuses YAML aliases that multiply', () => {
    const levels = Array.from({ length: 12 }, (_, n) => `k${n + 1}: &k${n + 1} [${`*k${n},`.repeat(9)}]`);
    assert.throws(() => parseYaml(`k0: &k0 a\n${levels.join('\n')}`, 'a.yaml'), /a\.yaml:1:1: YAML aliases/);
  });
});

describe('HTML', () => {
  const moved = (html) => rewriteUrls(html, (url) => `/x/${url}`);

  it('rewrites URLs however they are quoted', () => {
    assert.equal(
      moved(`<a href="a&amp;b"><IMG SRC=b alt="<a href=c>"><img src='d' srcset="e 1x, f,g 2x">`),
      '<a href="/x/a&amp;b"><IMG src="/x/b" alt="<a href=c>"><img src="/x/d" srcset="/x/e 1x, /x/f,g 2x">',
    );
  });

  it('leaves comments, scripts and code samples alone', () => {
    const html =
      '<!-- <a href="a"> --><script>"<a href=b>"</script><style media="all"><a href=c></style><code>&lt;a href="d"&gt;</code>';
    assert.equal(moved(`${html}<a href="e">`), `${html}<a href="/x/e">`);
  });

  it('lets a visitor rewrite other HTML meanwhile', () => {
    assert.equal(
      rewriteUrls('<a href="a"><a href="b">', (url) => url + moved('<i>').length),
      '<a href="a3"><a href="b3">',
    );
  });

  it('finds the words', () => {
    assert.equal(
      htmlToText('<p>Salt &amp;\n<b>ash</b></p><style>p{}</style><p>&eacute;</p>'),
      'Salt & ash é',
    );
  });
});

describe('slugify', () => {
  it('keeps names apart and readable', () => {
    assert.deepEqual(['陶器', 'Чай', 'C', 'C++', 'C#', '../../x'].map(slugify), [
      '陶器',
      'чай',
      'c',
      'c-plus-plus',
      'c-sharp',
      'x',
    ]);
  });
});
