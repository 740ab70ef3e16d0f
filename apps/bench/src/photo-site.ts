import fs from 'node:fs';
import { BenchError } from './bench-error.ts';
import { type Generator, PHOTO } from './generators/generator.ts';
import { seededPhoto } from './inputs/photos.ts';
import { Site } from './site.ts';

export class PhotoSite extends Site {
  #count = 0;

  static async create(generator: Generator, scratch: string, count: number): Promise<PhotoSite> {
    const names = Array.from({ length: count }, (_, index) => `photo-${index + 1}.jpg`);
    const site = new PhotoSite(generator, scratch, generator.gallery(names));
    site.#count = count;
    for (const [index, name] of names.entries()) {
      site.write(`${generator.photoFolder}/${name}`, await seededPhoto(index));
    }
    return site;
  }

  /** The names of the photos in the output. */
  photos(): string[] {
    return fs.readdirSync(this.outputPath()).filter((name) => name.endsWith('.jpg'));
  }

  async check(): Promise<void> {
    const { default: sharp } = await import('sharp');
    const { name } = this.generator;
    const photos = this.photos();
    if (photos.length !== this.#count) {
      throw new BenchError(`${name} wrote ${photos.length} photos, not ${this.#count}.`);
    }
    for (const photo of photos) {
      const { width } = await sharp(fs.readFileSync(this.outputPath(photo))).metadata();
      if (width !== PHOTO.width) throw new BenchError(`${name} wrote ${photo} ${width} pixels wide.`);
    }
  }
}
