import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

export type Library = typeof import('../../src/solver/index.ts');

/** The library of this checkout and, if one is named, of another. Both are as built, so that they are compiled alike. */
export async function builtLibraries(peer: string | undefined): Promise<Library[]> {
  const checkouts = [resolve(import.meta.dirname, '../..'), ...(peer ? [resolve(peer)] : [])];
  return Promise.all(
    checkouts.map((folder) => import(pathToFileURL(`${folder}/dist/src/solver/index.js`).href)),
  );
}
