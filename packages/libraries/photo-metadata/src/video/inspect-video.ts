import { type ByteReader, type Overwrite, SiteError } from '@millrace/core';
import { childrenOf, descend, headerOf, type Loaded, type Placed, uintIn } from './boxes.ts';
import { chunksOf } from './samples.ts';

export interface Video {
  /** What takes its location out. Nothing moves, so the picture and sound stay as they are. */
  overwrites: Overwrite[];
  hasLocation: boolean;
  /** Why it may hold a location that cannot be taken out. */
  keeps?: string;
  width?: number;
  height?: number;
  date?: Date;
}

const MB = 1024 * 1024;
const [LARGEST_HEADER, MOST_BOXES] = [128 * MB, 200_000];
const SECONDS_BEFORE_1970 = 2_082_844_800;
const POSITION = /[+-]\d{2,6}\.\d{2,20}[+-]\d{3,7}\.\d{2,20}(?:[+-][\d.]{1,20})?\/?/g;
const SIGNS = /\xa9xyz|loci|ISO6709|GPS|[lL]atitude|[+-]\d{2,6}\.\d{2,20}[+-]\d{3,7}\.\d\d|Exif\0\0/;

/** Only what is known to be harmless stays, since each maker has a place of its own for the rest. */
const KEPT = {
  top: /^(?:ftyp|styp|mdat|moof|mfra|sidx|ssix|pdin)$/,
  moov: /^(?:mvhd|iods|mvex)$/,
  trak: /^(?:tkhd|edts|tref|tapt|mdia|clip|matt|load)$/,
  udta: /^(?:\xa9(?:nam|ART|aut|cpy|day|too|swr|mak|mod)|cprt|titl|auth|name|chpl)$/,
  key: /(?:^|\.)(?:title|author|artist|copyright|creationdate|make|model|software|encoder|(?:major|compatible)_brands?|minor_version)$/,
};

const damaged = (): SiteError =>
  new SiteError({
    message: 'This video is truncated or damaged.',
    remedy: 'Copy or export it again, or exclude it.',
  });

class Inspection {
  readonly video: Video = { overwrites: [], hasLocation: false };
  readonly boxes: Placed[] = [];

  constructor(readonly file: ByteReader) {}

  blank(box: Placed, sample: Buffer): void {
    const { at, size, headerSize, type } = box;
    if (size <= MB && /^(?:free|skip|wide|rest|\0{4})$/.test(type) && !sample.some(Boolean)) return;
    this.video.hasLocation ||= SIGNS.test(type + sample.toString('latin1', 0, MB));
    if (headerSize > 0) this.video.overwrites.push({ at: at + 4, length: 4, text: 'free' });
    this.video.overwrites.push({ at: at + headerSize, length: size - headerSize });
  }

  /** A list of tags, named by their boxes or by a table of keys. */
  tags(meta: Loaded): void {
    // QuickTime's has no version before its boxes.
    const children = childrenOf(meta, uintIn(meta, 0) === 0 ? 4 : 0);
    const keys = children.filter(({ type }) => type === 'keys').flatMap((table) => childrenOf(table, 8));
    for (const child of children) {
      if (child.type === 'hdlr' || child.type === 'keys') continue;
      for (const item of child.type === 'ilst' ? childrenOf(child) : [child]) {
        const key = keys[Buffer.from(item.type, 'latin1').readUInt32BE() - 1]?.data.toString('latin1');
        const text = item.data.toString('latin1', 0, MB);
        if (key?.endsWith('creationdate'))
          this.#takeDate(new Date(/\d{4}-\d\d-\d\dT[\d:.+Z-]+/.exec(text)?.[0] ?? ''));
        if (key?.includes('location')) this.video.hasLocation = true;
        const isKept =
          child.type === 'ilst' &&
          (key ? KEPT.key.test(key) : KEPT.udta.test(item.type)) &&
          !SIGNS.test(text);
        if (!isKept) this.blank(item, item.data);
      }
    }
  }

  #takeDate(date: Date): void {
    if (date.getTime() > 0) this.video.date = date;
  }

  clean(box: Loaded, kept: RegExp): void {
    for (const child of childrenOf(box)) {
      const isInData = box.type === 'udta';
      if (child.type === 'trak' && box.type === 'moov') this.track(child);
      else if (child.type === 'udta' && !isInData) this.clean(child, KEPT.udta);
      else if (child.type === 'meta') this.tags(child);
      else if (child.type === 'cmov') this.video.keeps = 'its header is compressed';
      else if (child.type === 'gps ' && !isInData)
        this.video.keeps = 'a dashboard camera has logged positions among its frames';
      else if (!kept.test(child.type) || (isInData && SIGNS.test(child.data.toString('latin1', 0, MB))))
        this.blank(child, child.data);
      else if (child.type === 'mdia') this.clean(child, /^(?:mdhd|hdlr|minf|elng)$/);
    }
  }

  /** Subtitles and Apple's notes on faces and orientation stay, unless they hold positions. Other data always goes. */
  #isHarmless(track: Loaded, handler: string): boolean {
    const entries = descend(track, 'mdia', 'minf', 'stbl', 'stsd')?.data.toString('latin1') ?? '';
    if (/^(?:vide|soun|tmcd|auxv|clcp)$/.test(handler)) return !/^.{12}(?:gpmd|camm|gps )/s.test(entries);
    if (entries.slice(12, 16) === 'mebx') return !/location|ISO6709/.test(entries);
    const chunks =
      /^(?:text|sbtl|subt)$/.test(handler) && !this.boxes.some(({ type }) => type === 'moof')
        ? chunksOf(track)
        : undefined;
    const mayTell = ({ at, length }: Overwrite): boolean =>
      /GPS|GNSS|\$G[PN]|lat|\d\.\d{4}/i.test(
        this.file
          .read(at, length)
          .toString('latin1')
          .replace(/[a-z]lat|lat[^i\W]/gi, ''),
      );
    return !!chunks && chunks.reduce((sum, { length }) => sum + length, 0) < 16 * MB && !chunks.some(mayTell);
  }

  track(track: Loaded): void {
    const { video, boxes } = this;
    const handler = descend(track, 'mdia', 'hdlr')?.data.toString('latin1', 8, 12) ?? '';
    const header = descend(track, 'tkhd');
    if (handler === 'vide' && header && !video.width && header.data.length >= 84) {
      const end = header.data.length;
      const sides = [uintIn(header, end - 8) >>> 16, uintIn(header, end - 4) >>> 16];
      // A matrix that starts with zero turns the picture by a quarter.
      [video.width, video.height] = uintIn(header, end - 44) === 0 ? sides.reverse() : sides;
    }
    if (this.#isHarmless(track, handler)) {
      this.clean(track, KEPT.trak);
      return;
    }
    const chunks = boxes.some(({ type }) => type === 'moof') ? undefined : chunksOf(track);
    const data = boxes.filter(({ type }) => type === 'mdat').slice(0, 100);
    const isInData = ({ at, length }: Overwrite): boolean =>
      data.some((box) => at >= box.at + box.headerSize && at + length <= box.at + box.size);
    video.hasLocation = true;
    if (!chunks?.every(isInData))
      video.keeps = 'it has a timed track of data, such as positions, that cannot be taken out';
    for (const chunk of chunks ?? []) video.overwrites.push(chunk);
    this.blank(track, track.data);
  }

  run(): Video {
    const { file, boxes, video } = this;
    for (let at = 0; at < file.size; at += (boxes.at(-1) as Placed).size) {
      const header = file.read(at, 16);
      const box = headerOf(header, at, file.size - at);
      if (boxes.length > MOST_BOXES || (!box && /^(?:mdat|moov)$/.test(header.toString('latin1', 4, 8))))
        throw damaged();
      // Phones and action cameras append data of their own.
      boxes.push(box ?? { type: 'rest', at, size: file.size - at, headerSize: 0 });
    }
    const movies = boxes.filter(({ type }) => type === 'moov');
    const [movie] = movies;
    if (!movie || movie.size > LARGEST_HEADER || !boxes.some(({ type }) => type === 'mdat')) throw damaged();
    const loaded = { ...movie, data: file.read(movie.at + movie.headerSize, movie.size - movie.headerSize) };
    const times = descend(loaded, 'mvhd');
    this.#takeDate(new Date(1000 * (uintIn(times, times?.data[0] === 1 ? 8 : 4) - SECONDS_BEFORE_1970)));
    this.clean(loaded, KEPT.moov);
    for (const box of boxes.filter((each) => each !== movie && !KEPT.top.test(each.type)))
      this.blank(box, file.read(box.at + box.headerSize, Math.min(box.size - box.headerSize, MB)));
    const frames = boxes.find(({ type }) => type === 'mdat') as Placed;
    if (
      // biome-ignore lint/suspicious/noControlCharactersInRegex: the marks are bytes.
      /freeGPS |MDPM[\s\S]{1,400}?\xb0\x02[\0-\x03]|\$G[PN]RMC,/.test(
        file.read(frames.at, Math.min(frames.size, 4 * MB)).toString('latin1'),
      )
    )
      video.keeps = 'its camera has logged positions among its frames';
    return video;
  }
}

/** Matroska and WebM have tags at their start or their end, and let zeros stand for text. */
function inspectMatroska(file: ByteReader): Video {
  const overwrites = [...new Set([0, Math.max(0, file.size - 2 * MB)])].flatMap((start) => {
    const text = file.read(start, 2 * MB).toString('latin1');
    return [...text.matchAll(POSITION)].map(({ index, 0: { length } }) => ({ at: start + index, length }));
  });
  const start = file.read(0, 16_384).toString('latin1');
  const [, width, height] = /\xb0(\x81.|\x82..)\xba(\x81.|\x82..)/s.exec(start) ?? [];
  const numberOf = (text: string | undefined): number | undefined =>
    text ? Buffer.from(text, 'latin1').readUIntBE(1, text.length - 1) : undefined;
  return { overwrites, hasLocation: overwrites.length > 0, width: numberOf(width), height: numberOf(height) };
}

/** Reads the headers of an MP4, MOV or WebM, and not its frames. Throws a SiteError for one that is damaged. */
export function inspectVideo(file: ByteReader): Video {
  const start = file.read(0, 1024);
  if (start.toString('latin1', 0, 4) === '\x1a\x45\xdf\xa3') return inspectMatroska(file);
  // Text, such as a pointer of Git LFS, is no video and holds nothing to hide.
  if (file.size <= 1024 && !start.includes(0)) return { overwrites: [], hasLocation: false };
  return new Inspection(file).run();
}
