import { Random } from './random.ts';

const [WIDTH, HEIGHT] = [4000, 3000];
const GRAIN_TILE = 500;
const DISTINCT_PICTURES = 24;

const pictures = new Map<number, Buffer>();

/** Noise at several scales under fine grain, which compresses to about the size of a camera's JPEG. */
async function drawPicture(seed: number): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  const random = new Random(seed);
  const noise = (width: number, height: number, spread: number): ReturnType<typeof sharp> => {
    const pixels = Buffer.alloc(width * height * 3);
    for (let at = 0; at < pixels.length; at += 3) {
      const light = random.fraction() - 0.5;
      for (let channel = 0; channel < 3; channel++) {
        pixels[at + channel] = 128 + spread * (0.7 * light + 0.3 * (random.fraction() - 0.5));
      }
    }
    return sharp(pixels, { raw: { width, height, channels: 3 } });
  };
  const raw = { width: WIDTH / 2, height: HEIGHT / 2, channels: 3 } as const;
  const layer = (columns: number, spread: number): Promise<Buffer> =>
    noise(columns, columns * 0.75, spread)
      .resize(raw.width, raw.height)
      .raw()
      .toBuffer();
  const [ground, ...details] = await Promise.all([
    layer(8, 250),
    layer(48, 110),
    layer(240, 70),
    layer(1000, 50),
  ]);
  const scene = await sharp(ground, { raw })
    .composite(details.map((input) => ({ input, raw, blend: 'overlay' })))
    .png({ compressionLevel: 0 })
    .toBuffer();
  const grain = await noise(GRAIN_TILE, GRAIN_TILE, 24).png().toBuffer();
  return sharp(scene)
    .resize(WIDTH, HEIGHT)
    .composite([{ input: grain, tile: true, blend: 'overlay' }])
    .jpeg({ quality: 92 })
    .toBuffer();
}

/** A JPEG of 12 megapixels. Past 24 the pictures repeat, but a comment keeps each file's bytes its own. */
export async function seededPhoto(index: number): Promise<Buffer> {
  const seed = index % DISTINCT_PICTURES;
  const picture = pictures.get(seed) ?? (await drawPicture(seed));
  pictures.set(seed, picture);
  const text = Buffer.from(`photo ${index + 1}`);
  const comment = Buffer.from([0xff, 0xfe, 0, text.length + 2, ...text]);
  return Buffer.concat([picture.subarray(0, 2), comment, picture.subarray(2)]);
}
