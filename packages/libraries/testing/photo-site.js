import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { makeFolder, packageFolders, readFiles } from './index.js';

const requireFrom = (name) => createRequire(path.join(packageFolders[name], 'package.json'));
const sharp = requireFrom('imaging')('sharp');

export const picture = (red, width = 900) =>
  sharp({ create: { width, height: (width * 2) / 3, channels: 3, background: { r: red, g: 90, b: 160 } } });

const pipelineFile = (steps) => `site: { author: Sam Example }
pipelines:
  - input: photos
    steps: [${steps}]
`;

const STEPS = [
  '{ resize: { width: 700, widths: [500], formats: [webp, jpeg] } }',
  'exif',
  '{ watermark: { logo: marks/logo.png } }',
].join(', ');

/** The files of a site of photos, with a logo and a font. */
export async function photoFiles(count, steps = STEPS) {
  const font = requireFrom('watermark').resolve('source-sans/TTF/SourceSans3-Bold.ttf');
  const files = {
    'ssg.yaml': pipelineFile(steps),
    'marks/logo.png': await picture(255, 60).png().toBuffer(),
    'marks/font.ttf': fs.readFileSync(font),
  };
  for (let index = 0; index < count; index++)
    files[`photos/trip é/${index}.jpg`] = await picture(index * 7)
      .jpeg()
      .toBuffer();
  return files;
}

export const photoSite = async (...args) => makeFolder(await photoFiles(...args));

export const outputOf = (site) => readFiles(path.join(site, 'public'), null);

export const timesRun = ({ steps }) => steps.reduce((sum, { ran }) => sum + ran, 0);
