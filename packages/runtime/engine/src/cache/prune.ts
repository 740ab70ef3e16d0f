import fs from 'node:fs';
import path from 'node:path';
import { took } from '../shortcuts.ts';
import { type Blob, BlobStore } from './blobs.ts';
import type { StoredStage } from './stage-memory.ts';
import { statOf } from './stamps.ts';

const MOST_SMALL_PACKS = 12;
const SMALL_PACK_BYTES = 4 * 1024 * 1024;

function eachBlob(stage: StoredStage, visit: (blob: Blob) => void): void {
  for (const task of stage.tasks) {
    for (const { contents, body, properties } of task.files) {
      if (typeof contents === 'object') visit(contents);
      if (typeof body === 'object') visit(body);
      if (typeof properties === 'object') visit(properties);
    }
  }
}

/**
 * Moves what is still in use out of packs that are mostly waste, or small and many, which bounds the
 * cache at twice the size of the last build's results. Returns the names of the files in use.
 */
export function repack(
  stages: StoredStage[],
  folder: string,
): { names: Set<string>; moved: Set<StoredStage> } {
  const names = new Set<string>();
  const usedBytes = new Map<string, number>();
  for (const stage of stages) {
    eachBlob(stage, (blob) => {
      if (blob[2]) usedBytes.set(blob[2], (usedBytes.get(blob[2]) ?? 0) + blob[1]);
      else names.add(BlobStore.nameOf(blob));
    });
  }
  const nameOf = (pack: string): string => BlobStore.nameOf(['', 0, pack, 0]);
  const packs = [...usedBytes].map(([pack, used]) => ({
    pack,
    used,
    size: statOf(path.join(folder, nameOf(pack)))?.size ?? 0,
  }));
  const small = packs.filter(({ size }) => size < SMALL_PACK_BYTES);
  const wasteful = packs.filter(({ used, size }) => used < size / 2);
  const leaving = new Set(
    [...wasteful, ...(small.length > MOST_SMALL_PACKS ? small : [])].map(({ pack }) => pack),
  );
  for (const { pack } of packs) if (!leaving.has(pack)) names.add(nameOf(pack));

  const moved = new Set<StoredStage>();
  if (leaving.size === 0) return { names, moved };
  took('repack');
  const store = new BlobStore(folder);
  try {
    for (const stage of stages) {
      eachBlob(stage, (blob) => {
        if (!leaving.has(blob[2])) return;
        Object.assign(blob, store.put(store.view(blob), blob[0]));
        names.add(BlobStore.nameOf(blob));
        moved.add(stage);
      });
    }
    store.flush();
  } finally {
    store.close();
  }
  return { names, moved };
}

export function removeAllBut(names: Set<string>, folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    if (!names.has(name)) fs.rmSync(path.join(folder, name), { recursive: true, force: true });
  }
}
