import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { createSite } from '@millrace/preset';
import type { Run } from '../commands.ts';
import { counted, out, printable, say, table } from '../terminal/style.ts';

const STARTER = fileURLToPath(new URL('../starter', import.meta.url));

const PORTFOLIO = fileURLToPath(new URL('../portfolio', import.meta.url));

function nextSteps(dir: string, output: string, isPortfolio: boolean): string {
  const word = /^[\w./][\w./-]*$/.test(dir) ? dir : `'${dir.replaceAll("'", "'\\''")}'`;
  // Someone who typed "pnpm ssg new" has no ssg of their own, and must stay in the repository.
  const isScript = process.env.npm_lifecycle_event === 'ssg';
  const typed = (command: string): string => (isScript ? `pnpm ssg ${command} ${word}` : `ssg ${command}`);
  const rows = [
    [typed('watch'), 'See the site, and each change as you save it'],
    [typed('build'), `Write it to ${output}/, ready to upload`],
  ];
  const move = isScript || path.resolve(dir) === process.cwd() ? '' : `  cd ${word}\n`;
  return `\nNext:\n${move}${table(rows)}\n\nPut your title, name and address in ssg.yaml, and ${isPortfolio ? 'your pictures in albums/' : 'write in content/'}.`;
}

export const run: Run = async ({ site, operands: [dir = '.'], flags }) => {
  const { existed, written, kept, output } = await createSite(
    flags.portfolio ? PORTFOLIO : STARTER,
    site,
    flags.portfolio ? { 'albums/first-album': path.join(STARTER, 'photos') } : {},
  );
  const place = printable(dir === '.' ? 'this folder' : dir);
  say(
    flags,
    existed
      ? `There is a site in ${place} already. ${out.green('Added')} only what an editor needs: ${written.join(', ')}`
      : `${out.green('Wrote')} a new site in ${place}: ${counted(written.length, 'file')}`,
    kept.length > 0 && `Kept your own ${kept.join(', ')}`,
    kept.includes('.gitignore') && `Add ${output}/ and .ssg/ to your .gitignore.`,
    !existed && printable(nextSteps(dir, output, !!flags.portfolio)),
  );
};
