import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { makeFolder, packageFolders, throughStreams, writeFiles } from '@millrace/testing';
import { build, built, pipelineOf, project, refused, stepOf, wordsOf } from '@millrace/testing/site';

/**
 * A kind of file that Millrace knows nothing of. It has its fields checked once other steps have changed them,
 * as the schema step does, and its references settled once all have their addresses, as page links are.
 */
const RECIPES = `import { defineProcessor, moveTo, pathOf, SiteError } from '@millrace/core';

const check = {
  name: 'recipe fields',
  only: 'recipe',
  takes: false,
  file({ recipe }) {
    if (!(recipe.serves > 0)) throw new SiteError({ message: 'It serves nobody.', line: 1 });
  },
};

const settle = {
  name: 'recipe references',
  only: 'recipe',
  wholeSite: 'settle',
  takes: false,
  file(file, { catalog }) {
    const text = file.contents.toString().replace(/@(\\w+)/g, (_all, name) => {
      const found = catalog.filesWith('recipe').find((other) => other.source.endsWith('/' + name + '.recipe'));
      return found?.url ?? 'nowhere';
    });
    file.contents = Buffer.from(text);
  },
};

export default defineProcessor({
  name: 'recipes',
  include: ['*.recipe'],
  gives: ['recipe'],
  followUps: [check, settle],
  file(file, context) {
    const [serves, text] = context.textOf(file).split('\\n');
    file.recipe = { serves: Number(serves) };
    file.contents = Buffer.from(text);
    moveTo(file, pathOf(file).replace('.recipe', '.txt'));
  },
});
`;

const IMPORTS = "import { moveTo, pathOf } from '@millrace/core';";
const FILES = {
  'recipes.js': RECIPES,
  'move.js': stepOf(
    "uses: ['recipe'], wholeSite: 'generate', file(file) { moveTo(file, 'food/' + pathOf(file)); }",
    IMPORTS,
  ),
  'mend.js': stepOf('file(file) { file.recipe.serves ||= 2; }'),
  'menu.js': stepOf(`wholeSite: 'render', file(file, { catalog }) {
    const all = catalog.filesWith('recipe').map((each) => each.contents + ' for ' + each.property('recipe').serves);
    file.contents = Buffer.from(file.contents + ' | ' + all.join(', '));
  }`),
  'content/pie.recipe': '4\nUse @dough',
  'content/dough.recipe': '0\nKnead',
};
const siteOf = (steps) => project({ ...FILES, 'ssg.yaml': pipelineOf(steps.map((name) => `./${name}.js`)) });

describe("a processor with follow-ups, written against core's contract alone", () => {
  it('has its references settled after steps that move files, and before those that show them', async () => {
    const dir = siteOf(['recipes', 'mend', 'move', 'menu']);
    const output = await built(dir);
    assert.equal(output['food/dough.txt'], 'Knead | Knead for 2, Use /food/dough.txt for 4');
    assert.deepEqual(await built(dir, { plain: true }), output);
    writeFiles(dir, { 'content/dough.recipe': null });
    assert.match((await built(dir))['food/pie.txt'], /^Use nowhere/);
  });

  it('has its fields checked after the steps that change them, before any that waits for the site', async () => {
    assert.match(
      await refused(siteOf(['recipes', 'move', 'mend'])),
      /^content\/dough\.recipe:1 It serves nobody/,
    );
  });

  it('is cached, and runs on threads', async () => {
    const dir = siteOf(['recipes']);
    const many = Array.from({ length: 1600 }, (_none, index) => [`content/r${index}.recipe`, '1\nStir']);
    writeFiles(dir, { ...Object.fromEntries(many), 'content/dough.recipe': '1\nKnead' });
    const first = await build({ dir, jobs: 2 });
    assert.deepEqual([first.ok, first.threads], [true, 1]);
    writeFiles(dir, { 'content/pie.recipe': '4\nRoll @dough' });
    const { steps, written } = await build({ dir });
    assert.deepEqual(written, ['pie.txt']);
    assert.deepEqual(
      steps.map(({ step, ran }) => `${step} ${ran}`),
      ['recipes 1', 'recipe fields 1', 'recipe references 1'],
    );
  });

  it('warns of a step that comes before what it uses', async () => {
    const { warnings } = await build({ dir: siteOf(['move', 'recipes', 'mend']) });
    assert.match(wordsOf(warnings), /ssg\.yaml:3 "mine" uses what "recipes" gives, but comes before it/);
  });

  it('works in a gulpfile', async () => {
    const dir = makeFolder({ ...FILES, 'content/dough.recipe': '1\nKnead', 'recipes.mjs': RECIPES });
    fs.mkdirSync(path.join(dir, 'node_modules/@millrace'), { recursive: true });
    fs.symlinkSync(packageFolders.core, path.join(dir, 'node_modules/@millrace/core'), 'junction');
    const { default: recipes } = await import(pathToFileURL(path.join(dir, 'recipes.mjs')));
    const { texts } = await throughStreams(dir, [recipes()]);
    assert.deepEqual(texts, { 'dough.txt': 'Knead', 'pie.txt': 'Use /dough.txt' });
    writeFiles(dir, { 'content/dough.recipe': '0\nKnead' });
    await assert.rejects(throughStreams(dir, [recipes()]), /dough\.recipe:1:1: It serves nobody/);
  });
});
