import path from 'node:path';
import { SiteError } from '@millrace/core';

const NO_ACCESS: [string, string] = ['Permission is denied.', 'Check its owner and permissions.'];
const NO_SPACE: [string, string] = ['The disk is full.', 'Free some space, and build again.'];
const FILE_IN_THE_WAY: [string, string] = ['There is a file where a folder is needed.', 'Move it away.'];

const KNOWN: Record<string, [message: string, remedy: string]> = {
  ENOSPC: NO_SPACE,
  EDQUOT: NO_SPACE,
  EFBIG: ['The system does not allow a file this large.', 'Raise its limit, or use another disk.'],
  EACCES: NO_ACCESS,
  EPERM: NO_ACCESS,
  EROFS: ['The disk is read-only.', 'Build in a folder that can be written to.'],
  ENOENT: ['This file vanished during the build.', 'Build again.'],
  EMFILE: ['The system allows no more open files.', 'Raise the limit with "ulimit -n", or lower --jobs.'],
  ENFILE: ['The system allows no more open files.', 'Close other programs, or lower --jobs.'],
  ENOTDIR: FILE_IN_THE_WAY,
  EEXIST: FILE_IN_THE_WAY,
  EISDIR: ['There is a folder where a file is needed.', 'Move it away.'],
  ELOOP: ['This link leads back to itself.', 'Mend or remove it.'],
  EBUSY: ['Another program is using this file.', 'Close that program, and build again.'],
  EIO: ['The disk could not be read or written.', 'Check the disk or its connection.'],
  ENAMETOOLONG: ['This name is too long for the system.', 'Shorten it.'],
};

/** Puts a failure of the system into words, with its file. Any other error is returned as it is. */
export function describeSystemError(error: unknown, root: string | undefined): unknown {
  const { code = '', syscall, path: from, dest } = Object(error) as NodeJS.ErrnoException & { dest?: string };
  if (!syscall || syscall.startsWith('spawn') || !Object.hasOwn(KNOWN, code)) return error;
  const [message, remedy] = KNOWN[code] as [string, string];
  const file = code === 'ENOENT' ? from : (dest ?? from);
  return new SiteError({ file: file && path.relative(root ?? '.', file), message, remedy });
}
