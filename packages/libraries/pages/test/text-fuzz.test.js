import assert from 'node:assert/strict';
import { isUtf8 } from 'node:buffer';
import { parseFrontMatter, pathOfPermalink } from '@millrace/pages';
import {
  decodeText,
  isSiteError,
  parseDate,
  parseJson,
  parseToml,
  parseYaml,
  rewriteUrls,
} from '@millrace/text';

/** Calls `check` with the same random choices on every run. */
function fuzz(rounds, check) {
  let state = 2031;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (choices) => choices[below(choices.length)];
  const join = (pieces, most) => Array.from({ length: below(most + 1) }, () => pick(pieces)).join('');
  for (let round = 0; round < rounds; round++) check({ below, pick, join });
}

/** The result, or undefined after a refusal that names the file. Anything else fails the test. */
function attempt(parse, input) {
  try {
    return parse(input, 'fuzzed');
  } catch (error) {
    assert.ok(isSiteError(error), `${JSON.stringify(input)}: ${error.stack}`);
    assert.equal(error.problems[0].file, 'fuzzed');
    return undefined;
  }
}

const SYNTAX = [
  ...'\n\n\t []{}"\',:=#&*!|>-.\\é',
  '---\n',
  '+++\n',
  'a',
  'a: ',
  'b = ',
  '1',
  '2031-02-30',
  '<<',
  '__proto__',
  'true',
];

describe('parsers, on random input', () => {
  for (const parse of [parseYaml, parseToml, parseJson]) {
    it(`${parse.name} gives plain data or a named refusal`, () => {
      fuzz(2000, ({ join }) =>
        assert.doesNotThrow(structuredClone.bind(null, attempt(parse, join(SYNTAX, 10)))),
      );
    });
  }

  it('simple YAML reads the same with and without the full parser', () => {
    const words = [
      'a',
      'Bc',
      'é',
      '陶',
      '🏺',
      '1',
      '0',
      '.',
      '10',
      'e',
      'e+21',
      'true',
      'Null',
      'NaN',
      'x',
      ' ',
      ' ',
      ', ',
    ];
    const marks = [...':#"\'[]{}-/\\&*!?%@_~\t\u00A0\u2028\u3000\uD83C', ': ', ' #'];
    fuzz(15_000, ({ below, pick, join }) => {
      const value = () => {
        const text = join(below(3) ? words : [...words, ...marks], 4);
        return pick([text, text, text, `"${text}"`, `'${text}'`, `[${text}]`]);
      };
      const starts = [
        'a: ',
        'b: ',
        'c-d:  ',
        'e:\n- ',
        'f:\n  - ',
        '- ',
        '  - ',
        pick(['', ' ', 'True: ', 'g:', 'toString: ']),
      ];
      const lines = Array.from({ length: 1 + below(3) }, () => `${pick(starts)}${value()}\n`);
      const text = `first:\n${lines.join('')}`;
      // A comment is enough to send the text to the full parser.
      assert.deepEqual(attempt(parseYaml, text), attempt(parseYaml, `# full\n${text}`), JSON.stringify(text));
    });
  });

  it('front matter leaves the rest of the text whole, at the right line', () => {
    fuzz(3000, ({ pick, join }) => {
      const text =
        pick(['---\n', '+++\n', '\n---\n', '']) +
        join(SYNTAX, 8) +
        pick(['\n---\n', '\n+++\n', '']) +
        join(SYNTAX, 4);
      const result = attempt(parseFrontMatter, text);
      if (result)
        assert.equal(
          text
            .split('\n')
            .slice(result.bodyLine - 1)
            .join('\n') || result.body,
          result.body,
        );
      if (result) assert.ok(text.endsWith(result.body));
    });
  });

  it('a draft stays a draft, however its fences are mistyped', () => {
    const fences = ['---', '----', '--- ', ' ---', '---\t', '--', '—', '–––'];
    fuzz(500, ({ pick, join }) => {
      const text = `${join(['\n', ' \n'], 2)}${pick(fences)}\n${pick(['', 'title: A\n'])}draft: true\n${pick(fences)}\nText`;
      assert.equal(
        attempt(parseFrontMatter, text)?.data.draft ?? attempt(parseFrontMatter, text) === undefined,
        true,
        text,
      );
    });
  });

  it('a date is valid or has a fault', () => {
    const pieces = ['2031', '03', '1', '31', '99', '0', ...'--//.:T +Z', 'March', ' pm', 'EST'];
    fuzz(5000, ({ pick, join }) => {
      const { date, fault } = parseDate(
        pick(['', '2031-03-', '2031-03-01 1']) + join(pieces, 6),
        pick(['UTC', 'Pacific/Auckland']),
      );
      assert.ok(fault ? date === undefined : Number.isFinite(date.getTime()));
    });
  });

  it('bytes are never replaced in silence', () => {
    const choices = [0, 10, 13, 65, 65, 0x80, 0xa9, 0xbb, 0xbf, 0xc3, 0xd8, 0xe9, 0xef, 0xf0, 0xfe, 0xff];
    fuzz(4000, ({ below, pick }) => {
      const bytes = Buffer.from(Array.from({ length: below(10) }, () => pick(choices)));
      let warnings = 0;
      const text = attempt((input, file) => decodeText(input, file, () => warnings++), bytes);
      assert.doesNotMatch(text ?? '', /[\r\uFFFD]/);
      if (isUtf8(bytes)) assert.equal(warnings, 0);
    });
  });

  it('HTML changes only where a URL does', () => {
    const pieces = [
      ...'<>"\'= /',
      '<a ',
      '<img ',
      'href=',
      'src="',
      'srcset=',
      'OLD',
      '<!--',
      '-->',
      '<script>',
      '</script>',
    ];
    fuzz(4000, ({ join }) => {
      const html = join(pieces, 14);
      assert.equal(
        rewriteUrls(html, (url) => url),
        html,
      );
      const unquoted = (text) => text.replace(/["' ]/g, '');
      assert.equal(
        unquoted(rewriteUrls(html, (url) => (url === 'OLD' ? 'NEW' : undefined)).replaceAll('NEW', 'OLD')),
        unquoted(html),
      );
    });
  });

  it('a permalink never leaves the output', () => {
    fuzz(3000, ({ join }) => {
      const typed = join(['..', '.', '/', '\\', '%2e', '%2f', '%5c', '%', 'a', 'c:', ' '], 6);
      const path = attempt((text, file) => pathOfPermalink(text, 'directory', { file }), typed);
      assert.doesNotMatch(path ?? '', /^\/|\\|(?:^|\/)\.\.(?:\/|$)/);
    });
  });
});
