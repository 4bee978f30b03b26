import { readFile } from 'node:fs/promises';
import { type InstanceFile, readInstanceFile } from '../../src/cli/instance-file.ts';

/** What another solver found. It left some queries `open`. */
export interface KnownAnswer {
  status: 'optimal' | 'infeasible' | 'open';
  distance?: number;
}

export const SHARED_GRAPHS = ['workplace', 'email-eu', 'collegemsg', 'coauthors-astro-ph'];

export async function readSharedInstance(
  folder: string,
  name: string,
): Promise<InstanceFile & { path: string; known: Record<string, KnownAnswer> }> {
  const path = `${folder}/${name}.json`;
  const known = JSON.parse(await readFile(`${folder}/${name}.answers.json`, 'utf8'));
  return { ...(await readInstanceFile(path)), path, known };
}
