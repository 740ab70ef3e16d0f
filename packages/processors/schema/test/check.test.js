import assert from 'node:assert/strict';
import path from 'node:path';
import { checkLayouts, editorFiles } from '@millrace/schema/check';
import { layoutDeclarations } from '@millrace/template/declarations';
import { makeFolder, readFiles, repository, runNode, writeFiles } from '@millrace/testing';
import { z } from 'zod';

const HEAD = "import { type LayoutProps, html, raw } from '@millrace/template';\n";
const articles = {
  input: 'content',
  layouts: ['layouts'],
  schema: { fields: { date: 'date', mood: { choices: ['calm', 'wild'] }, cover: 'url?' } },
};
const apps = { input: 'apps', layouts: ['layouts'], schema: { module: './schemas/app.ts' } };
const APP_SCHEMA = {
  'schemas/app.ts': "import * as v from 'valibot';\nexport default v.object({ price: v.number() });",
};

function projectOf(files, rest = {}) {
  return {
    root: makeFolder(files),
    pipelines: [articles],
    layoutDeclarations: layoutDeclarations(),
    ...rest,
  };
}

async function check(files, rest) {
  const found = await checkLayouts(projectOf(files, rest));
  return found.map(({ severity, file, line, column, message, remedy }) =>
    `${severity} ${file}:${line}:${column} ${message} ${remedy ?? ''}`.trim(),
  );
}

const SOUND = {
  'layouts/default.tsx': `${HEAD}import { Card } from './card.tsx';
export default async ({ title, mood, cover, date, page, pages, list, site, data, content, url, formatDate, photos }: LayoutProps) => (
  <html lang={site.language}>
    <h1 class={mood}>{title} {site.motto.toUpperCase()} {date.getFullYear()} {page.date.getTime()} {formatDate(page.updated)}</h1>
    {cover && <img src={url(cover)} />}
    <>{content}{raw('<hr>')}{html\`<i>\${page.previous?.mood}</i>\`}</>
    {(list?.pages ?? pages).map((each) => <Card key={each.url} text={each.title}>{each.summary}</Card>)}
    {data.kilns.map((kiln) => kiln.cone?.toFixed())}
    {photos().map((photo) => <img srcset={photo.srcset} alt={photo.caption} />)}
  </html>
);`,
  'layouts/card.tsx': `import type { Child } from '@millrace/template';
export const Card = async (props: { text: string; children?: Child }) => <b>{props.text}{props.children}</b>;`,
};
const VALUES = { site: { motto: 'Fire' }, data: { kilns: [{ name: 'Gas', cone: 10 }, { name: 'Pit' }] } };

describe('type-checking layouts', () => {
  it('passes sound layouts in a site with no node_modules, and writes nothing there', async () => {
    const project = projectOf(SOUND, VALUES);
    assert.deepEqual(await checkLayouts(project), []);
    assert.deepEqual(readFiles(project.root), SOUND);
  });

  it('finds a misspelt field of the page, the site or the data', async () => {
    const layout = `${HEAD}export default (props: LayoutProps) => <p>
{props.page.titel}
{props.page.data.covr}
{props.site.moto}
{props.data.kilns[0].nme}
{props.mood === 'clam'}</p>;`;
    const siteSchema = { fields: { motto: 'string' } };
    const found = await check({ 'layouts/default.tsx': layout }, { data: VALUES.data, siteSchema });
    assert.deepEqual(found.slice(1, 4), [
      'error layouts/default.tsx:4:18 There is no field "covr" here. Did you mean "cover"?',
      'error layouts/default.tsx:5:13 There is no field "moto" here. Did you mean "motto"?',
      'error layouts/default.tsx:6:22 There is no field "nme" here. Did you mean "name"?',
    ]);
    assert.match(found[0], /^error layouts\/default.tsx:3:13 There is no field "titel"/);
    assert.match(found[4], /^error layouts\/default.tsx:7:2 .*"clam"/);
  });

  it("gives each pipeline's layouts and pages its own schema", async () => {
    const using = (key, name = '') =>
      `${HEAD}export default (props: LayoutProps${name}) => <p>{props.${key}}</p>;`;
    const files = {
      ...APP_SCHEMA,
      'layouts/article.tsx': using('mood'),
      'layouts/app.tsx': using('price.toFixed()'),
      'layouts/named.tsx': using('mood', "<'apps'>"),
      'apps/_part.tsx': 'export const part = 1;',
      'apps/index.tsx': `---\nprice: 1\n---\nimport { part } from './_part.tsx';\n${using('mood')}`,
    };
    const found = await check(files, { pipelines: [articles, apps] });
    assert.deepEqual(found.map((text) => /\S+:\d+(?=:)/.exec(text)[0]).sort(), [
      'apps/index.tsx:6',
      'layouts/named.tsx:2',
    ]);
  });

  it('takes types from a schema object that can describe itself', async () => {
    const pipelines = [{ ...articles, schema: { schema: z.object({ price: z.number(), date: z.date() }) } }];
    const layout = `${HEAD}export default (props: LayoutProps) => [props.price.toFixed(),\nprops.prise];`;
    assert.deepEqual(await check({ 'layouts/a.ts': layout }, { pipelines }), [
      'error layouts/a.ts:3:7 There is no field "prise" here. Did you mean "price"?',
    ]);
  });

  it('allows any key where there is no schema, and warns of a layout with no types', async () => {
    const files = {
      'layouts/a.tsx': `${HEAD}export default (p: LayoutProps) => <p>{p.any}{p.page.thing}{p.site.x}{p.data.y}{p.title.length}</p>;`,
      'layouts/b.tsx': 'export default (props) => <p>{props.title}</p>;',
    };
    const found = await check(files, { pipelines: [{ input: 'content', layouts: ['layouts'] }] });
    assert.equal(found.length, 1);
    assert.match(found[0], /^warning layouts\/b.tsx:1:17 .*LayoutProps/);
  });

  it('gives an editor files that are valid on any machine', async () => {
    const project = projectOf(SOUND, VALUES);
    const files = editorFiles(project);
    assert.ok(!Object.values(files).some((text) => text.includes(project.root) || text.includes(repository)));
    const tsc = path.join(repository, 'node_modules/typescript/bin/tsc');
    const { code, stdout } = await runNode([tsc, '--skipLibCheck', 'false'], {
      cwd: writeFiles(project.root, files),
    });
    assert.deepEqual([code, stdout], [0, '']);
  });
});
