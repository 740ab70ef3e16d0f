import assert from 'node:assert/strict';
import { join } from 'node:path';
import { makeFolder, readFiles, writeFiles } from '@millrace/testing';
import { describeInBrowser } from '@millrace/testing/browser';
import { colourAt, HEIC, isNear, LOCATION, PLACE, plain, tagged, tagsOf } from '@millrace/testing/photos';
import { assertNextBuildIsClean, build, outputOf, wordsOf } from '@millrace/testing/site';

const jpeg = (width = 600, height = 400) => plain(width, height).jpeg().toBuffer();
const sidecar = (fields) =>
  `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:dc="http://purl.org/dc/elements/1.1/">${fields}</rdf:Description></rdf:RDF></x:xmpmeta>`;
const namesIn = (html) => [...html.matchAll(/data-name="(.*?)"/g)].map(([, name]) => name);

let building;
async function buildPortfolio() {
  const bare = await jpeg();
  const dir = makeFolder({
    'ssg.yaml': 'site: { title: Pots, url: https://example.org/ }',
    'trips/rome/IMG_10.jpg': bare,
    'trips/rome/IMG_2.jpg': await jpeg(400, 600),
    'trips/rome/IMG_2.xmp': sidecar(
      '<dc:title><rdf:Alt><rdf:li>Tall &lt;pot&gt;</rdf:li></rdf:Alt></dc:title><dc:subject><rdf:Bag><rdf:li>clay</rdf:li></rdf:Bag></dc:subject>',
    ),
    'trips/rome/IMG_2.dng': 'The raw twin',
    'trips/rome/z.jpg': await tagged(
      bare,
      ...LOCATION,
      `XMP:City=${PLACE}`,
      'DateTimeOriginal=2020:01:02 10:00:00',
      'Model=Box 1',
      'FNumber=2.8',
      'SerialNumber=998877',
    ),
    'trips/rome/rejected.jpg': bare,
    'trips/rome/rejected.jpg.xmp': sidecar('<xmp:Rating>-1</xmp:Rating>'),
    'trips/rome/cut.jpg': bare.subarray(0, 400),
    'trips/oslo/index.md': '---\ntitle: North\ncover: b.tif\norder: [b.tif]\n---\nCold days.',
    'trips/oslo/a.HEIC': await tagged(HEIC, ...LOCATION),
    'trips/oslo/b.tif': await plain(60, 40).tiff().toBuffer(),
  });
  const { errors, warnings } = await build({ dir });
  assert.deepEqual(errors, []);
  return { dir, warnings, site: readFiles(join(dir, 'public'), null) };
}
function portfolio() {
  building ??= buildPortfolio();
  return building;
}

describe('a bare folder of pictures', function () {
  this.timeout(60_000);

  it('has an album for each folder, in the order taken and then by name', async () => {
    const { site } = await portfolio();
    assert.deepEqual(namesIn(`${site['trips/rome/index.html']}`), ['z.jpg', 'IMG_2.jpg', 'IMG_10.jpg']);
    assert.match(`${site['trips/rome/index.html']}`, /alt="Tall &lt;pot&gt;"/);
    assert.deepEqual(namesIn(`${site['keywords/clay/index.html']}`), ['IMG_2.jpg']);
    assert.match(`${site['feed.xml']}`, /example.org\/trips\/rome\//);
    assert.match(`${site['sitemap.xml']}`, /<image:loc>https:\/\/example.org\/trips\/rome\/z.jpg/);
  });

  it('takes title, text, cover and order from an index.md', async () => {
    const { site } = await portfolio();
    assert.deepEqual(namesIn(`${site['trips/oslo/index.html']}`), ['b.tif', 'a.HEIC']);
    assert.match(`${site['trips/oslo/index.html']}`, /Cold days/);
    assert.match(`${site['trips/index.html']}`, /src="\/trips\/oslo\/b.jpg".*North/s);
  });

  it('shows a HEIC as a JPEG', async () => {
    const picture = (await portfolio()).site['trips/oslo/a.jpg'];
    assert.ok(isNear(await colourAt(picture, 20, 30), [255, 0, 0], 20));
    assert.ok(isNear(await colourAt(picture, 100, 30), [0, 0, 255], 20));
  });

  it('publishes no location, sidecar, raw, rejected or damaged file', async () => {
    const { site, warnings } = await portfolio();
    const isUnwanted = (path) => /xmp|dng|heic|rejected|cut/i.test(path) || site[path].includes(PLACE);
    assert.deepEqual(Object.keys(site).filter(isUnwanted), []);
    assert.match(wordsOf(warnings), /^trips\/rome\/cut.jpg: [^\n]*truncated[^\n]*$/);
    assert.equal((await tagsOf(site['trips/rome/z-480w.jpg']))['EXIF:SerialNumber'], undefined);
  });

  it('encodes only a picture that is added, and follows a sidecar', async () => {
    const dir = makeFolder({ 'a/1.jpg': await jpeg(), 'a/2.jpg': await jpeg(500) });
    await build({ dir });
    writeFiles(dir, { 'a/3.jpg': await jpeg(550) });
    assert.equal((await build({ dir })).steps.find(({ step }) => step === 'resize').ran, 1);
    writeFiles(dir, {
      'a/1.xmp': sidecar('<xmp:Rating>4</xmp:Rating>'),
      'ssg.yaml': 'site: { title: Pots, portfolio: { lowestRating: 3 } }',
    });
    await assertNextBuildIsClean(dir);
    assert.deepEqual(namesIn(outputOf(dir)['a/index.html']), ['1.jpg']);
  });
});

describe('a raw file', () => {
  it('is shown by its preview and not published, and one with no preview is named', async () => {
    const header = await tagged(await plain(8, 8).tiff().toBuffer(), ...LOCATION);
    const dir = makeFolder({ 'a/1.nef': Buffer.concat([header, await jpeg(900, 600)]), 'a/2.dng': 'raw' });
    assert.match(wordsOf((await build({ dir })).warnings), /^a\/2.dng.*no JPEG preview[^\n]*$/);
    const site = outputOf(dir);
    assert.match(site['a/index.html'], /src="\/a\/1.jpg"[^>]* width="900"/);
    assert.deepEqual(
      Object.keys(site).filter((path) => /nef|dng/.test(path) || site[path].includes(PLACE)),
      [],
    );
  }).timeout(30_000);
});

describe('the gallery component', () => {
  it('puts a folder into a page', async () => {
    const dir = makeFolder({
      'a.md': 'Before\n\n{{< gallery "pots" >}}\n\nAfter',
      'pots/1.jpg': await jpeg(),
    });
    assert.equal(wordsOf((await build({ dir })).warnings), '');
    assert.match(outputOf(dir)['a/index.html'], /lightbox\.js/);
    assert.match(outputOf(dir)['a/index.html'], /Before.*<a href="\/pots\/1.jpg">.*After/s);
  }).timeout(30_000);
});

describeInBrowser('a visitor of an album', (newPage) => {
  const TYPES = { html: 'text/html', css: 'text/css', js: 'text/javascript', jpg: 'image/jpeg' };
  async function open(path, options) {
    const { site } = await portfolio();
    const page = await newPage(options);
    await page.route('**', (route) => {
      const name = new URL(route.request().url()).pathname.replace(/\/$/, '/index.html').slice(1);
      const contentType = TYPES[name.replace(/.*\./, '')];
      return route.fulfill({ status: site[name] ? 200 : 404, contentType, body: site[name] ?? '' });
    });
    await page.goto(`http://localhost${path}`);
    return page;
  }

  for (const width of [1360, 375]) {
    const viewport = { width, height: 700 };

    it(`sees rows of one height, uncropped, at ${width} pixels`, async () => {
      const page = await open('/trips/rome/', { viewport });
      const boxes = await Promise.all(
        (await page.locator('.gallery img').all()).map((each) => each.boundingBox()),
      );
      assert.deepEqual(
        boxes.map((box) => (box.width / box.height).toFixed(1)),
        ['1.5', '0.7', '1.5'],
      );
      assert.ok(Math.abs(boxes[0].height - boxes[1].height) < 2 && boxes[0].y === boxes[1].y);
      const [menu, title] = await Promise.all(
        ['.menu', '.title'].map((name) => page.locator(name).boundingBox()),
      );
      assert.ok(title.y > menu.y + menu.height + 10, 'the header keeps clear of the title');
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
      assert.ok(boxes.every((box) => box.x + box.width <= width));
    });

    it(`opens a picture, goes on by key and leaves with Back, at ${width} pixels`, async () => {
      const page = await open('/trips/rome/', { viewport });
      await page.locator('.gallery a').first().click();
      await page.locator('.pswp-caption', { hasText: /Box 1.*2\.8/ }).waitFor();
      await page.keyboard.press('ArrowRight');
      await page.waitForURL('**/#IMG_2.jpg');
      await page.goBack();
      await page.locator('.pswp').waitFor({ state: 'detached' });
    });
  }

  it('is led to a picture by its address, and by a plain link without script', async () => {
    await (await open('/trips/rome/#IMG_2.jpg'))
      .locator('.pswp-caption', { hasText: 'Tall <pot>' })
      .waitFor();
    const page = await open('/trips/rome/', { javaScriptEnabled: false });
    await page.locator('.gallery a').first().click();
    assert.equal(page.url(), 'http://localhost/trips/rome/z.jpg');
  });
});
