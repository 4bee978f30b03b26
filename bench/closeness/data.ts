import { readFileSync } from 'node:fs';
import { sharedPath } from '../../test/support/shared-data.ts';

/** The rows of a shared CSV file without its header, or `undefined` where it is absent. */
export function rowsOf(name: string): string[][] | undefined {
  const path = sharedPath(`data/graphs/${name}.csv`);
  if (!path) return undefined;
  const lines = readFileSync(path, 'utf8').trim().split(/\r?\n/).slice(1);
  return lines.map((line) => line.split(','));
}

export function keyOf(a: string, b: string): string {
  return a < b ? `${a}:${b}` : `${b}:${a}`;
}
