import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const root = process.env.SHARED_DIR ?? resolve(import.meta.dirname, '../../../shared');

/** The path of an outside data set, or `undefined`, with a notice, where it is absent. */
export function sharedPath(relative: string): string | undefined {
  const path = resolve(root, relative);
  if (existsSync(path)) return path;
  console.warn(`Skipping what needs ${relative}: set SHARED_DIR to the folder that holds it.`);
  return undefined;
}
