import { expect, test } from 'vitest';
import { agendaRecord, planIdOfMessage, readAgenda, updateAgenda } from '../../src/plans/storage/agenda.ts';
import { tempStore } from '../support/temp-store.ts';

const signals = { send: async () => {} };
const entriesFor = (count: number) =>
  Array.from({ length: count }, (_, n) => ({ kind: 'plan', id: `p${n}`, dueAt: n, messageId: `m${n}` }));
const inOrder = (entries) => entries.toSorted((a, b) => a.dueAt - b.dueAt);

function update(store, ...entries) {
  return store.transact(async (tx) => {
    for (const entry of entries) await updateAgenda(tx, signals, 'server', entry);
  });
}

async function recordsIn(store) {
  const records = [];
  for await (const record of store.scan()) records.push(record);
  return records;
}

test('an agenda keeps every entry as it grows over pages and shrinks, and leaves nothing behind', async () => {
  const store = await tempStore();
  const entries = entriesFor(300);
  await update(store, ...entries);
  const pages = (await recordsIn(store)).filter(({ kind }) => kind === 'agenda-page');
  expect(Math.max(...pages.map(({ value }) => value.length))).toBeLessThanOrEqual(64);
  while (entries.length > 0) {
    expect(inOrder(await readAgenda(store, 'server'))).toEqual(entries);
    const last = entries.at(-1);
    expect(await planIdOfMessage(store, 'server', last.messageId)).toBe(last.id);
    await update(store, ...entries.splice(-30).map(({ kind, id }) => ({ kind, id })));
    expect(await planIdOfMessage(store, 'server', last.messageId)).toBeUndefined();
  }
  expect(await recordsIn(store)).toEqual([]);
});

test.each([3, 200])('among %i entries, a plan is found by the messages that it has now', async (count) => {
  const store = await tempStore();
  await update(store, ...entriesFor(count));
  await update(store, { kind: 'plan', id: 'p1', dueAt: 0, messageId: 'again', noticeIds: ['offer'] });
  const found = await Promise.all(['m1', 'again', 'offer'].map((id) => planIdOfMessage(store, 'server', id)));
  expect(found).toEqual([undefined, 'p1', 'p1']);
});

test.each([1, 2])(
  'a long agenda of version %i is read as it is, and paged by its next change',
  async (version) => {
    const store = await tempStore();
    const entries = entriesFor(200);
    await store.transact(async (tx) => tx.put({ ...agendaRecord, version }, 'server', entries));
    expect(await planIdOfMessage(store, 'server', 'm7')).toBe('p7');
    await update(store, entries[0]);
    expect(await store.get(agendaRecord, 'server')).toBeTypeOf('number');
    expect(inOrder(await readAgenda(store, 'server'))).toEqual(entries);
    expect(await planIdOfMessage(store, 'server', 'm7')).toBe('p7');
  },
);
