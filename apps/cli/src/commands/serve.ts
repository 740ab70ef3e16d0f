import { serveSite } from '@millrace/preset';
import { addressOf } from '../arguments.ts';
import type { Run } from '../commands.ts';
import { untilStopped } from '../signals.ts';
import { err, HOW_TO_STOP, out, say, shownPath } from '../terminal/style.ts';

export const run: Run = async ({ site, flags }) => {
  const { folder, server } = await serveSite(site, addressOf(flags));
  const stopped = untilStopped();
  const { green, cyan, dim } = flags.json ? err : out;
  const line = `${green('Serving')} ${shownPath(folder)} at ${cyan(server.url)}`;
  say({ ...flags, stream: flags.json ? process.stderr : process.stdout }, line, dim(HOW_TO_STOP));
  await stopped;
  await server.close();
};
