import { expect, test } from 'vitest';
import { z } from 'zod';
import { expireRations, spendLooks, spentLooks } from '../../src/members/rations.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { tempStore } from '../support/temp-store.ts';

function looksAtBo(by, count, byStranger = true) {
  return Array.from({ length: count }, (_, look) => ({
    by,
    to: 'bo',
    occasion: `${by} ${look}`,
    byStranger,
  }));
}

async function spentOnBo(store, by, now) {
  const spent = await spentLooks(store, by, now);
  return { own: spent.byOrganiser('bo'), strangers: spent.byStrangers('bo') };
}

async function recordsIn(store) {
  const records = [];
  for await (const record of store.scan()) records.push(record);
  return records;
}

test('one stranger cannot use up the looks of the others, and nor can the circle', async () => {
  const store = await tempStore();
  await spendLooks(store, [...looksAtBo('mal', 70), ...looksAtBo('ann', 30, false)], 0);
  expect(await spentOnBo(store, 'mal', 0)).toEqual({ own: true, strangers: false });
  expect(await spentOnBo(store, 'cy', 0)).toEqual({ own: false, strangers: false });
});

test('strangers get a look back as soon as their oldest is a day old, and nothing outlasts a day', async () => {
  const store = await tempStore();
  await spendLooks(store, looksAtBo('cy', 1), 0);
  await spendLooks(store, [...looksAtBo('mal', 30), ...looksAtBo('sock', 29)], 1000);
  expect(await spentOnBo(store, 'di', DAY_MS - 1)).toEqual({ own: false, strangers: true });
  expect(await spentOnBo(store, 'di', DAY_MS)).toEqual({ own: false, strangers: false });
  await spendLooks(store, looksAtBo('di', 1), DAY_MS);
  expect(await spentOnBo(store, 'di', DAY_MS)).toEqual({ own: false, strangers: true });
  await expireRations(store, 2 * DAY_MS);
  expect(await recordsIn(store)).toEqual([]);
});

test('a look that version 1 stored counts once, whatever it cost', async () => {
  const [source, store] = [await tempStore(), await tempStore()];
  await spendLooks(source, looksAtBo('mal', 29, false), 0);
  const [{ id, value }] = await recordsIn(source);
  const costed = value.map((spent) => ({ ...spent, cost: 6 }));
  await store.transact(async (tx) => tx.put({ kind: 'ration', version: 1, schema: z.any() }, id, costed));
  expect((await spentOnBo(store, 'mal', 0)).own).toBe(false);
  await spendLooks(store, [{ by: 'mal', to: 'bo', occasion: 'the last', byStranger: false }], 0);
  expect((await spentOnBo(store, 'mal', 0)).own).toBe(true);
});
