import fs from 'node:fs';
import path from 'node:path';

/** The folder of the package that a file belongs to. */
export function packageFolderOf(file: string): string {
  let folder = path.dirname(file);
  const isPackage = (): boolean => {
    const manifest = path.join(folder, 'package.json');
    return fs.existsSync(manifest) && /"name"\s*:/.test(fs.readFileSync(manifest, 'utf8'));
  };
  while (!isPackage() && folder !== path.dirname(folder)) folder = path.dirname(folder);
  return isPackage() ? folder : path.dirname(file);
}
