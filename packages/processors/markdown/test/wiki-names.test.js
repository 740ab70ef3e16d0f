import assert from 'node:assert/strict';
import { build } from './build.js';

async function leadsTo(link, files) {
  const { texts } = await build({ 'm/n/from.md': link, ...files }, { wikiLinks: true });
  return /(?:href|src)="([^"]*)"/.exec(texts['m/n/from/index.html'])[1];
}
const TITLED = '# Kiln';
const ALIASED = '---\naliases: [Kiln]\n---\n';

describe('what a wiki link names', () => {
  const cases = [
    ['a file name before a title', '[[Kiln]]', { 'm/n/a.md': TITLED, 'z/Kiln.md': '' }, '/z/Kiln/'],
    ['a file name before an alias', '[[kiln]]', { 'm/n/a.md': ALIASED, 'z/Kiln.md': '' }, '/z/Kiln/'],
    ['an alias before a title', '[[Kiln]]', { 'm/n/a.md': TITLED, 'z/b.md': ALIASED }, '/z/b/'],
    [
      'a title before a former address',
      '[[Kiln]]',
      { 'a.md': '---\naliases: [/kiln/]\n---', 'b.md': TITLED },
      '/b/',
    ],
    [
      'the nearest of one name',
      '[[Kiln]]',
      { 'a/Kiln.md': '', 'm/Kiln.md': '', 'm/a/Kiln.md': '' },
      '/m/Kiln/',
    ],
    ['the nearest of one title', '[[Kiln]]', { 'a.md': TITLED, 'm/n/o/b.md': TITLED }, '/m/n/o/b/'],
    ['the nearest picture', '![[p.png]]', { 'a/p.png': '', 'm/img/p.png': '' }, '/m/img/p.png'],
    ['the name as spelt', '[[Big Kiln]]', { 'm/big-kiln.md': '', 'z/Big Kiln.md': '' }, '/z/Big%20Kiln/'],
    [
      'a whole name before a dated one',
      '[[Kiln]]',
      { 'm/2020-01-01-kiln.md': '', 'z/Kiln.md': '' },
      '/z/Kiln/',
    ],
    ['the end of a path', '[[b/Kiln]]', { 'm/Kiln.md': '', 'z/b/Kiln.md': '' }, '/z/b/Kiln/'],
    ['a path from the top', '[[b/Kiln]]', { 'm/b/Kiln.md': '', 'b/Kiln.md': '' }, '/b/Kiln/'],
    ['a name with its ending', '[[Kiln.md#A b]]', { 'z/Kiln.md': '' }, '/z/Kiln/#a-b'],
    ['a page of a PDF', '[[a.pdf#page=3]]', { 'z/a.pdf': '' }, '/z/a.pdf#page=3'],
    [
      'several parameters',
      '![[a.PDF#page=3&search=A%20b]]',
      { 'a.PDF': '' },
      '/a.PDF#page=3&amp;search=A%20b',
    ],
    ['a time in a film', '[[a.3gp.avi#t=1.5,20|see]]', { 'a.3gp.avi': '' }, '/a.3gp.avi#t=1.5,20'],
    ['a view of a drawing', '![[a.svg#Top_View]]', { 'a.svg': '' }, '/a.svg#Top_View'],
    ['a heading of a note with a dot', '[[Node.js#Set up]]', { 'Node.js.md': '' }, '/Node.js/#set-up'],
  ];
  for (const [name, link, files, url] of cases)
    it(`${link}: ${name}`, async () => assert.equal(await leadsTo(link, files), url));
});
