import { join, relative, resolve } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');
/** Where compile-source.ts keeps the current source as JavaScript. */
export const COMPILED = join(ROOT, '.compiled');

/** The place in COMPILED of a file, which is given in full or from the project's root. */
export function compiledPath(file: string): string {
  return join(COMPILED, relative(ROOT, resolve(ROOT, file))).replace(/\.ts$/, '.js');
}
