import { channel } from 'node:diagnostics_channel';

/** Every way in which the engine spares itself work. The test that rebuilds are exact must reach each. */
export const SHORTCUTS = [
  'nothing changed',
  'stored result',
  'same surroundings',
  'same catalog',
  'inherited catalog',
  'column fact',
  'last walk',
  'stat index',
  'package digest',
  'index in memory',
  'index line',
  'unchanged index',
  'repack',
  'later tidying',
  'patch',
  'compressed pack',
  'ledger in memory',
  'trusted output',
  'output statKey',
  'unchanged output',
  'old result',
  'skipped encode',
  'task on a thread',
  'write on a thread',
] as const;

const shortcuts = channel('millrace:shortcut');

/** Costs next to nothing while nobody counts. */
export function took(shortcut: (typeof SHORTCUTS)[number]): void {
  if (shortcuts.hasSubscribers) shortcuts.publish(shortcut);
}
