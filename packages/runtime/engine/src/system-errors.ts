import path from 'node:path';
import { type Problem, SiteError } from '@millrace/core';

const NO_ACCESS: Problem = { message: 'Permission is denied.', remedy: 'Check its owner and permissions.' };
const NO_SPACE: Problem = { message: 'The disk is full.', remedy: 'Free some space, and build again.' };
const noMoreFiles = (remedy: string): Problem => ({
  message: 'The system allows no more open files.',
  remedy,
});
const FILE_IN_THE_WAY: Problem = {
  message: 'There is a file where a folder is needed.',
  remedy: 'Move it away.',
};

const KNOWN: Record<string, Problem> = {
  ENOSPC: NO_SPACE,
  EDQUOT: NO_SPACE,
  EFBIG: {
    message: 'The system does not allow a file this large.',
    remedy: 'Raise its limit, or use another disk.',
  },
  EACCES: NO_ACCESS,
  EPERM: NO_ACCESS,
  EROFS: { message: 'The disk is read-only.', remedy: 'Build in a folder that can be written to.' },
  ENOENT: { message: 'This file vanished during the build.', remedy: 'Build again.' },
  EMFILE: noMoreFiles('Raise the limit with "ulimit -n", or lower --jobs.'),
  ENFILE: noMoreFiles('Close other programs, or lower --jobs.'),
  ENOTDIR: FILE_IN_THE_WAY,
  EEXIST: FILE_IN_THE_WAY,
  EISDIR: { message: 'There is a folder where a file is needed.', remedy: 'Move it away.' },
  ELOOP: { message: 'This link leads back to itself.', remedy: 'Mend or remove it.' },
  EBUSY: { message: 'Another program is using this file.', remedy: 'Close that program, and build again.' },
  EIO: { message: 'The disk could not be read or written.', remedy: 'Check the disk or its connection.' },
  ENAMETOOLONG: { message: 'This name is too long for the system.', remedy: 'Shorten it.' },
};

/** Puts a failure of the system into words, with its file. Any other error is returned as it is. */
export function describeSystemError(error: unknown, root: string | undefined): unknown {
  const { code = '', syscall, path: from, dest } = Object(error) as NodeJS.ErrnoException & { dest?: string };
  if (!syscall || syscall.startsWith('spawn') || !Object.hasOwn(KNOWN, code)) return error;
  const file = code === 'ENOENT' ? from : (dest ?? from);
  return new SiteError({ file: file && path.relative(root ?? '.', file), ...(KNOWN[code] as Problem) });
}
