import assert from 'node:assert/strict';
import fs from 'node:fs';
import { readData } from '@millrace/data';
import { makeFolder } from '@millrace/testing';
import fc from 'fast-check';

async function read(files, cwd = makeFolder(files)) {
  const warnings = [];
  const data = await readData('data', { cwd, onWarning: (warning) => warnings.push(warning) });
  return { data, warnings };
}

async function problemsOf(files, cwd) {
  const error = await read(files, cwd).then(
    () => assert.fail('It was accepted.'),
    (thrown) => thrown,
  );
  assert.equal(error.name, 'SiteError');
  return error.problems;
}

describe('data files', () => {
  it('are keyed by name, with folders as nested keys', async () => {
    const { data } = await read({
      'data/menu.yaml': '- Home\n- Shop',
      'data/shop/hours.JSON': '{ "open": 9, /* weekdays */ }',
      'data/shop/kiln/firing.toml': 'cone = 6\nday = 2031-03-01',
      'data/constructor/stock.tsv': 'name\tnote\nMug\tblue, matt',
      'data/empty.yml': '',
    });
    assert.deepEqual(data, {
      constructor: { stock: [{ name: 'Mug', note: 'blue, matt' }] },
      empty: null,
      menu: ['Home', 'Shop'],
      shop: { hours: { open: 9 }, kiln: { firing: { cone: 6, day: '2031-03-01' } } },
    });
  });

  it('need not exist', async () => {
    assert.deepEqual((await read({})).data, {});
  });

  it('leave out helpers, hidden files and notes, and point out a spreadsheet', async () => {
    const names = ['_a.ts', '_old/a.json', '.a.json', 'a.d.ts', 'README.md', 'a.yaml~', 'prices.xlsx'];
    const { data, warnings } = await read(Object.fromEntries(names.map((name) => [`data/${name}`, '{'])));
    assert.deepEqual(data, {});
    assert.deepEqual(
      warnings.map(({ file }) => file),
      ['data/prices.xlsx'],
    );
  });

  it('name both sides of a clash', async () => {
    const problems = await problemsOf({
      'data/a.json': '1',
      'data/a.yaml': '1',
      'data/b.toml': '',
      'data/b/c.json': '1',
    });
    assert.deepEqual(
      problems.map(({ message }) => message),
      ['Both data/a.json and data/a.yaml would be data.a.', 'Both data/b.toml and data/b/ would be data.b.'],
    );
  });

  it('are all reported in one run, with their lines', async () => {
    const problems = await problemsOf({
      'data/a.yaml': 'a: 1\nb: [oops',
      'data/b.json': '{\n\n"a" 1}',
      'data/c.toml': 'a = ',
      'data/d.csv': 'a,b\n1,2\n"3,4\n5,6',
      'data/e.ts': 'export default () => {\n  throw new Error("no");\n};',
    });
    assert.deepEqual(
      problems.map(({ file, line }) => `${file}:${line}`),
      ['data/a.yaml:2', 'data/b.json:3', 'data/c.toml:1', 'data/d.csv:3', 'data/e.ts:2'],
    );
  });

  it('refuse a link that loops, and a broken one', async () => {
    const cwd = makeFolder({ 'data/a.json': '1' });
    fs.symlinkSync('.', `${cwd}/data/again`);
    fs.symlinkSync('nowhere', `${cwd}/data/gone.json`);
    assert.deepEqual(
      (await problemsOf({}, cwd)).map(({ file }) => file),
      ['data/again', 'data/gone.json'],
    );
  });
});

describe('CSV', () => {
  const clean = 'name,price\nCafé,"1,5"\nBowl,007\n';
  const rows = [
    { name: 'Café', price: '1,5' },
    { name: 'Bowl', price: '007' },
  ];
  const csv = async (contents) => {
    const { data, warnings } = await read({ 'data/x.csv': contents });
    return { rows: data.x, warnings };
  };

  const twins = {
    'nothing unusual': clean,
    'a byte-order mark and CRLF': `\uFEFF${clean.replaceAll('\n', '\r\n')}`,
    'UTF-16 and tabs': Buffer.from('\uFEFFname\tprice\r\n"Café"\t1,5\r\nBowl\t007', 'utf16le'),
    'semicolons and decimal commas': 'name;price\nCafé;1,5\nBowl;007',
    'a sep= line': 'sep=:\nname:price\nCafé:1,5\nBowl:007',
    'empty rows and columns': '\n;;;\n;name;price;\n;Café;1,5;\n;;;\n\n;Bowl;007;\n;;;',
    'a title above the header': 'Prices, March;\n;\nname;price\nCafé;1,5\nBowl;007',
    'comments above the header': `# Prices\n# Exported today\n${clean}`,
    'stray spaces': ' name , price\u00A0\nCafé ,  "1,5" \n Bowl,007 ',
    'a repeated header': 'name,price\nCafé,"1,5"\nname,price\nBowl,="007"\n\x1A',
  };
  for (const [name, contents] of Object.entries(twins)) {
    it(`gives the same rows with ${name}`, async () => {
      assert.deepEqual(await csv(contents), { rows, warnings: [] });
    });
  }

  const doubts = [
    ['a legacy code page', Buffer.from(clean, 'latin1'), /Windows-1252/],
    ['a title that may be a header', `Prices,\n${clean}`, /"Prices" was skipped as a title/],
  ];
  for (const [name, contents, message] of doubts) {
    it(`gives the same rows and a warning with ${name}`, async () => {
      const result = await csv(contents);
      assert.deepEqual(result.rows, rows);
      assert.match(result.warnings[0].message, message);
    });
  }

  it('keeps a single column whole', async () => {
    const { rows } = await csv('saying\nWait; then glaze\n"Hot, hot"\nCool\n');
    assert.deepEqual(
      rows.map(({ saying }) => saying),
      ['Wait; then glaze', 'Hot, hot', 'Cool'],
    );
  });

  it('keeps an unnamed column and a short row, with warnings', async () => {
    const { rows, warnings } = await csv(',name,note\n0,Mug,blue\n1,Bowl');
    assert.deepEqual(rows[1], { column1: '1', name: 'Bowl', note: '' });
    assert.deepEqual(
      warnings.map(({ line }) => line),
      [3, 1],
    );
  });

  const faults = [
    ['an unquoted comma', 'a,b\n"1\n1",2\n3,4,5', 4, /3 cells, but the header on line 1 has 2/],
    ['an unquoted comma in a single column', 'name\nAda\nKiln, Co\nBo', 3, /2 cells/],
    ['a repeated column', 'a,a\n1,2', 1, /Two columns are named "a"/],
    ['two possible separators', 'a,b;c\n1,2;3', 1, /Both commas and semicolons/],
    ['a renamed workbook', 'PK\x03\x04\x14\0\x06', undefined, /not a text file/],
  ];
  for (const [name, contents, line, message] of faults) {
    it(`refuses ${name}`, async () => {
      const [problem] = await problemsOf({ 'data/x.csv': contents });
      assert.deepEqual([problem.file, problem.line], ['data/x.csv', line]);
      assert.match(problem.message, message);
    });
  }

  it('reads back any table that a spreadsheet saved', async () => {
    const unit = fc.constantFrom('a', 'é', '1', ' ', ',', ';', '"', '\n', '#', '|');
    const cell = fc.string({ unit, maxLength: 6 }).map((text) => text.trim());
    const row = fc.record({ name: cell.filter(Boolean), price: cell, note: cell }, { noNullPrototype: true });
    const saved = async (table, separator) => {
      const quoted = (text) =>
        text.includes(separator) || /["\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
      const lines = [['name', 'price', 'note'], ...table.map(({ name, price, note }) => [name, price, note])];
      const text = lines.map((cells) => cells.map(quoted).join(separator)).join('\r\n');
      assert.deepEqual(await csv(text), { rows: table, warnings: [] });
    };
    await fc.assert(fc.asyncProperty(fc.array(row), fc.constantFrom(',', ';', '\t'), saved), {
      seed: 5,
      numRuns: 300,
    });
  });
});
