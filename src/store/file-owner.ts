import { fchownSync, fstatSync, statSync } from 'node:fs';

/** Under root, gives an open file to whoever owns `modelPath`. A private file of root's would lock the bot out. */
export function matchOwner(descriptor: number, modelPath: string): void {
  if (process.geteuid?.() !== 0) return;
  const { uid, gid } = statSync(modelPath);
  if (fstatSync(descriptor).uid !== uid) fchownSync(descriptor, uid, gid);
}
