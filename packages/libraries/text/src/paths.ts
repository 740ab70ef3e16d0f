import path from 'node:path';

/** Paths inside Millrace have forward slashes on every system. */
export function toPosix(nativePath: string): string {
  return path.sep === '/' ? nativePath : nativePath.replaceAll(path.sep, '/');
}

/** A path as a user typed it, or an absolute one, relative to the project. The project itself is ''. */
export function projectPath(root: string, typed: string): string {
  if (/^[\w-]+(?:\/[\w-][\w.-]*)*$/.test(typed)) return typed;
  const isTypedForWindows = !path.isAbsolute(typed) && typed.includes('\\');
  return toPosix(
    path.relative(root, path.resolve(root, isTypedForWindows ? typed.replaceAll('\\', '/') : typed)),
  );
}

export function joinPath(folder: string, name: string): string {
  return folder && name ? `${folder}/${name}` : folder + name;
}

/** The folder of a relative path; '' at the top. */
export function folderOf(relativePath: string): string {
  return relativePath.slice(0, Math.max(0, relativePath.lastIndexOf('/')));
}

export function nameOf(relativePath: string): string {
  return relativePath.slice(relativePath.lastIndexOf('/') + 1);
}

export function withoutExtension(relativePath: string): string {
  return relativePath.replace(/(?<=[^/])\.[^./]*$/, '');
}

/** How Windows and macOS would see a path. */
export const foldedPath = (typed: string): string => typed.normalize().toLowerCase();

const DEVICE = /(?<=^|\/)(?:con|prn|aux|nul|com\d|lpt\d)(?=[./]|$)/gi;
const FORBIDDEN = /[<>:"|?*\\]|(?![\x7f-\x9f])\p{Cc}|(?<=[^./])[. ](?=\/|$)/gu;

/** The nearest path that Windows can hold: `con/what?` becomes `con_/what_`. */
export const windowsPath = (typed: string): string => typed.replace(DEVICE, '$&_').replace(FORBIDDEN, '_');

/** The path of an output on this system. */
export const usablePath = (typed: string): string =>
  process.platform === 'win32' ? windowsPath(typed) : typed;
