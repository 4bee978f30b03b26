import { readdirSync, readFileSync, rmSync, statfsSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SqliteTable } from '../../../src/store/backends/sqlite-table.ts';
import { sqliteUrl } from '../../../src/store/database-url.ts';
import { rotateKey } from '../../../src/store/keys/rotate-key.ts';
import { openStore } from '../../../src/store/open-store.ts';
import { contents, ids, increment, note } from './records.ts';

// Rotates the key of a store in a folder that is a small disk of its own, and prints what came of it.
const [folder = '', fills] = process.argv.slice(2);
const path = join(folder, 'convene.db');
const access = { databaseUrl: sqliteUrl(path) };

function fillDisk(leftBytes: number): void {
  const { bavail, bsize } = statfsSync(folder);
  writeFileSync(join(folder, 'filler'), Buffer.alloc(bavail * bsize - leftBytes), { flag: 'a' });
}

let store = await openStore(access);
await store.transact(async (tx) => {
  for (const id of ids(1000)) tx.put(note, id, 'x'.repeat(15_000));
});
await store.close();
const oldKey = readFileSync(`${path}.key`, 'utf8');

let commits = 0;
let largestLog = 0;
const commitAll = SqliteTable.prototype.commitAll;
SqliteTable.prototype.commitAll = function (changes) {
  const applied = commitAll.call(this, changes);
  largestLog = Math.max(largestLog, statSync(`${path}-wal`).size);
  if (fills === 'half-way' && ++commits === 10) fillDisk(0);
  if (fills === 'at the switch' && changes[0]?.writes.has('header')) fillDisk(0);
  return applied;
};
if (fills === 'before') fillDisk(10e6);
const outcome = await rotateKey(access, undefined).then(({ status }) => status, String);
SqliteTable.prototype.commitAll = commitAll;

store = await openStore(access);
const records = (await contents(store)).length;
await increment(store, 'total');
await store.close();
rmSync(join(folder, 'filler'), { force: true });
const files = readdirSync(folder);
const oldKeyKept = files.some(
  (name) => name.includes('.key') && readFileSync(join(folder, name), 'utf8') === oldKey,
);
console.log(JSON.stringify({ outcome, records, oldKeyKept, largestLog, files }));
