import { execFile } from 'node:child_process';
import { delimiter, isAbsolute, resolve } from 'node:path';
import { promisify } from 'node:util';
import type { Context, SiteFile } from '@millrace/core';

/** Looked for through the context, so that installing it makes the posters. */
function findFfmpeg(outer: Context): string | undefined {
  return outer.memo('ffmpeg', (context) => {
    const folders = (context.env('PATH') ?? '').split(delimiter).filter((folder) => isAbsolute(folder));
    for (const folder of folders) {
      const found = context.listFolder(folder).find((name) => /^ffmpeg(?:\.exe)?$/i.test(name));
      if (found) return resolve(folder, found);
    }
    return undefined;
  });
}

/** A frame of the first second that is like the others, upright and without metadata. */
export async function posterOf(file: SiteFile, context: Context): Promise<Buffer | undefined> {
  const ffmpeg = findFfmpeg(context);
  if (!ffmpeg) {
    context.advise('Videos have no posters, since ffmpeg is not installed.');
    return undefined;
  }
  const input = [
    '-v',
    'error',
    '-nostdin',
    '-protocol_whitelist',
    'file',
    '-format_whitelist',
    'mov,matroska',
    '-i',
    `file:${resolve(context.root, file.origin.source)}`,
  ];
  const output = [
    '-vf',
    "scale='min(1280,iw)':-2,thumbnail=12",
    '-frames:v',
    '1',
    '-q:v',
    '4',
    '-map_metadata',
    '-1',
    '-bitexact',
    '-f',
    'mjpeg',
    '-',
  ];
  const options = { encoding: 'buffer', maxBuffer: 2 ** 26, signal: context.signal } as const;
  const { stdout } = await promisify(execFile)(ffmpeg, [...input, ...output], options).catch(() => ({
    stdout: undefined,
  }));
  if (stdout?.length) return stdout;
  context.warn({
    message: 'ffmpeg could read no frame of this video, so it has no poster.',
    remedy: 'Check that it plays.',
  });
  return undefined;
}
