import assert from 'node:assert/strict';
import path from 'node:path';
import { repository } from '@millrace/testing';
import { codeBlocks, content, makeProject, runGulp } from './support/sites.js';

const guide = codeBlocks(path.join(repository, 'docs/gulp.md'), 'js');
const layout = {
  'layouts/default.html': '<h1>{{ site.title }}: {{ page.title }} {{ glaze }}</h1>{{ content }}',
};

const MIXED = `
const gulp = require('gulp');
const [concat, data, rename, replace] = ['concat', 'data', 'rename', 'replace'].map((name) => require('gulp-' + name));
const { markdown } = require('@millrace/markdown');
const { minify } = require('@millrace/minify');
const { template } = require('@millrace/template');

const pages = () =>
  gulp.src('content/*.md')
    .pipe(data(() => ({ glaze: 'ash' })))
    .pipe(markdown({ site: { title: 'Notes' } }))
    .pipe(replace('Hot', 'Cold'))
    .pipe(rename((parts) => { parts.dirname = 'en/' + parts.dirname; }))
    .pipe(template())
    .pipe(gulp.dest('public'));
const styles = () =>
  gulp.src(['styles/a.css', 'styles/b.css'])
    .pipe(concat('site.css'))
    .pipe(minify())
    .pipe(rename({ suffix: '.min' }))
    .pipe(gulp.dest('public'));
exports.default = gulp.parallel(pages, styles);
`;

const failing = (task) => `
import { pipeline } from 'node:stream/promises';
import { copy } from '@millrace/copy';
import { markdown } from '@millrace/markdown';
import gulp from 'gulp';
import replace from 'gulp-replace';
const streams = () => [gulp.src('content/*.md'), replace('x', 'y'), markdown(), copy(), gulp.dest('public')];
export default () => ${task};
`;

for (const version of [5, 4]) {
  describe(`gulpfiles under gulp ${version}`, () => {
    async function run(files) {
      const result = await runGulp(makeProject({ ...content, ...layout, ...files }, version));
      assert.equal(result.code, 0, result.printed);
      assert.equal(result.printed.match(/Finished 'default'/g).length, 1);
      return result.output;
    }

    it("runs the guide's ES module", async () => {
      const output = await run({ 'gulpfile.mjs': guide[0] });
      assert.match(output['kiln/index.html'], /^<h1>Field Notes: Kiln.*Hot ©/s);
      assert.match(output['feed.xml'], /https:\/\/example\.org\/kiln\//);
    });

    it("runs the guide's CommonJS, with a named and a default export", async () => {
      const output = await run({ 'gulpfile.js': guide[1] });
      assert.match(output['index.html'], /: Home <\/h1>.*href="\/kiln\/"/s);
    });

    it('mixes processors with gulp-data, gulp-replace, gulp-rename and gulp-concat', async () => {
      const styles = { 'styles/a.css': 'a { top: 0px }', 'styles/b.css': 'b { left: 0px }' };
      const output = await run({ 'gulpfile.js': MIXED, ...styles });
      assert.deepEqual(Object.keys(output), ['en/index.html', 'en/kiln/index.html', 'site.min.css']);
      assert.match(output['en/kiln/index.html'], /^<h1>Notes: Kiln ash<\/h1>.*Cold/s);
      assert.match(output['en/index.html'], /href="\/en\/kiln\/"/);
      assert.equal(output['site.min.css'].trim(), 'a{top:0px}b{left:0px}');
    });

    it('shows the fault of a page that is the last to be read', async () => {
      const [gulpfile] = codeBlocks(path.join(repository, 'README.md'), 'js');
      const files = { 'content/a.md': '---\ntitle: [a\n---\n', 'gulpfile.mjs': gulpfile };
      const { code, printed } = await runGulp(makeProject(files, version));
      assert.equal(code, 1);
      assert.match(printed, /in plugin "markdown".*content\/a\.md:/s);
    });

    for (const [way, task] of Object.entries({
      '.pipe': 'streams().reduce((from, to) => from.pipe(to))',
      pipeline: 'pipeline(streams())',
    })) {
      it(`fails the task with the name of a faulty third file, by ${way}`, async () => {
        const pages = Array.from({ length: 60 }, (_, index) => [`content/${index + 11}.md`, '# Page']);
        const files = {
          ...Object.fromEntries(pages),
          'content/13.md': '---\na: 1\na: 2\n---\n',
          'gulpfile.mjs': failing(task),
        };
        const { code, printed } = await runGulp(makeProject(files, version));
        assert.equal(code, 1);
        assert.match(printed, /'default' errored.*in plugin "markdown".*content\/13\.md:3:1: /s);
        assert.doesNotMatch(printed, /did not complete|^\s+at /m);
      });
    }
  });
}
