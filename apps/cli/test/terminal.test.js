import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { makeFolder, ssgBin, ssg as ssgElsewhere } from '@millrace/testing';
import { ssg } from '@millrace/testing/command';
import { describeWith } from '@millrace/testing/machine';

const ESCAPE = '\u001B';
const BROKEN = '---\ntitle: Fine\ntags: [open\n---\n';

const makeSite = (files, steps = 'markdown, copy') =>
  makeFolder({ 'ssg.yaml': `pipelines: [{ input: content, steps: [${steps}] }]\nfinish: [links]`, ...files });

const pages = (count, textOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`content/p${index}.md`, textOf(index)]));

const brokenLinks = () =>
  pages(30, (page) => Array.from({ length: 30 }, (_, at) => `[x](gone-${page}-${at}.md)`).join('\n'));

describe('terminal output', () => {
  it('sums up each pipeline in plain text when piped, and says nothing with --quiet', async () => {
    const site = makeSite({ ...pages(2, () => 'Words'), 'content/a.txt': 'Text' });
    const { stdout, stderr } = await ssgElsewhere(site);
    assert.match(stdout, /^ {2}content {2}2 pages, 1 other file\nBuilt public in [\d.]+ m?s: 3 written\n$/);
    assert.equal(stderr, '');
    assert.equal((await ssg(site, ['--quiet'])).stdout, '');
  });

  it('lists files and steps with --verbose', async () => {
    const { stdout } = await ssg(makeSite(pages(1, () => 'Words')), ['--verbose']);
    assert.match(stdout, /wrote p0\/index\.html\n.*markdown +1 ran +0 cached/s);
  });

  it('names every faulty file, with code frames and without a stack', async () => {
    const { code, stderr } = await ssgElsewhere(makeSite(pages(25, () => BROKEN)));
    assert.equal(code, 1);
    assert.equal(stderr.match(/^content\/p\d+\.md:\d+:\d+: error: /gm).length, 25);
    assert.match(stderr, /3 \| tags: \[open\n.*\| +\^\n.*The build failed with 25 errors\.\n$/s);
    assert.doesNotMatch(stderr, /^\s+at /m);
  });

  it('marks the right column far along a line, after wide letters, and prints no control characters', async () => {
    const line = `${'word '.repeat(60)}陶器 ${ESCAPE}[2J [x](gone.md) ${'word '.repeat(60)}`;
    const step = `import { defineProcessor, SiteError } from '@millrace/core';
      export default defineProcessor({ name: 'fussy', file() {
        throw new SiteError({ message: 'No links.', line: 1, column: ${line.indexOf('[x]') + 1} });
      } });`;
    const { stderr } = await ssg(makeSite({ 'content/a.md': line, 'fussy.js': step }, './fussy.js'));
    const [, shown, mark] = stderr.match(/^(> 1 \| ….*…)\n(.*\^)$/m);
    assert.equal(mark.indexOf('^'), shown.indexOf('[x]') + 2);
    assert.ok(!stderr.includes(ESCAPE));
  });

  it('shows a few of 900 broken links, and does not let them hide another warning', async () => {
    const site = makeSite({ ...brokenLinks(), 'content/z.md': '[y](p0.md#nowhere)' });
    const { stdout, stderr } = await ssg(site);
    assert.equal(stderr.match(/is broken/g).length, 5);
    assert.match(stderr, /and 895 more like that in 30 files; --verbose shows all/);
    assert.match(stderr, /z\.md:1:\d+: warning: .*anchor/);
    assert.match(stdout, /901 warnings/);
    assert.equal((await ssgElsewhere(site, ['--verbose'])).stderr.match(/warning: /g).length, 901);
  });

  it('says a warning that many files share once', async () => {
    const { stderr } = await ssg(makeSite(pages(9, () => '[x](/gone/)')), ['--quiet']);
    assert.match(stderr, /^[^\n]+ warning: [^\n]+\n( {2}also at content\/p\d\.md:1:1\n){5} {2}and 3 more;/);
  });
});

describeWith("util-linux's script")('terminal output on a pseudo-terminal', () => {
  function onTerminal(cwd, args = '', env = {}) {
    const variables = {
      ...process.env,
      NO_COLOR: '',
      TERM: 'xterm',
      NODE: process.execPath,
      SSG: ssgBin,
      ...env,
    };
    const options = { cwd, env: variables, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] };
    return spawnSync('script', ['-qec', `"$NODE" "$SSG" build ${args}`, '/dev/null'], options).stdout;
  }

  const slowSite = () =>
    makeSite(
      {
        ...pages(3, () => 'Words'),
        'slow.js': `import { defineProcessor } from '@millrace/core';
          export default defineProcessor({ name: 'slow', include: ['*.md'],
            file: (file) => new Promise((done) => setTimeout(done, 600 * Number(file.page.source.at(-4)))) });`,
      },
      'markdown, ./slow.js',
    );

  it('draws progress during a long build, and wipes it before the summary', () => {
    const lines = onTerminal(slowSite(), '--jobs 1').split(`\r${ESCAPE}[K`);
    assert.match(stripVTControlCharacters(lines.slice(0, -1).join('\n')), /━+─+ .*slow: [12] of 3/);
    assert.match(lines.at(-1), /^ {2}content {2}3 pages/);
    assert.ok(lines.at(-1).includes(`${ESCAPE}[32mBuilt`));
  });

  it('neither colours nor redraws under NO_COLOR', () => {
    const printed = onTerminal(slowSite(), '', { NO_COLOR: '1' });
    assert.match(printed, /Built public/);
    assert.ok(!printed.includes(ESCAPE));
  });

  it('keeps 900 errors to a screenful', () => {
    const printed = stripVTControlCharacters(onTerminal(makeSite(brokenLinks()), '--strict'));
    assert.ok(printed.split('\n').length < 40);
    assert.match(printed, /and 895 more like that.*failed with 900 errors/s);
  });
});
