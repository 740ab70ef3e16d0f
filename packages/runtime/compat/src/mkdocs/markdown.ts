import type { Config } from './config.ts';
import type { Table } from './tables.ts';

export function markdownOf(_config: Config): Table {
  return {};
}
