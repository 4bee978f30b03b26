import { expect, test } from 'vitest';
import { sharedReads } from '../../src/store/shared-reads.ts';

function setUp() {
  const trips: string[][] = [];
  const read = sharedReads(async (keys) => {
    trips.push([...keys]);
    if (keys.includes('bad')) throw new Error('down');
    return keys.map((key) => (key === 'absent' ? undefined : key.toUpperCase()));
  });
  return { trips, read };
}

test('reads that begin together make one trip, and each gets its own values', async () => {
  const { trips, read } = setUp();
  const texts = await Promise.all([read(['a', 'b']), read([]), read(['absent', 'a'])]);
  expect(texts).toEqual([['A', 'B'], [], [undefined, 'A']]);
  expect(await read(['c'])).toEqual(['C']);
  expect(trips).toEqual([['a', 'b', 'absent', 'a'], ['c']]);
});

test('a large read goes whole and by itself', async () => {
  const { trips, read } = setUp();
  const many = Array.from({ length: 1500 }, (_, index) => `k${index}`);
  const [, texts] = await Promise.all([read(['a']), read(many), read(['b'])]);
  expect(texts.at(-1)).toBe('K1499');
  expect(trips).toEqual([['a'], many, ['b']]);
});

test('a failure reaches all who shared the trip, and nobody after', async () => {
  const { read } = setUp();
  const results = await Promise.allSettled([read(['a']), read(['bad'])]);
  expect(results.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  expect(await read(['a'])).toEqual(['A']);
});
