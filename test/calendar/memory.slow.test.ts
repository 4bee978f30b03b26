import { expect, onTestFinished, test } from 'vitest';
import { HEAVY_FEEDS } from '../../bench/calendar/heavy-feeds.ts';
import { ReaderPool } from '../../src/calendar/reader-pool.ts';
import { COPY_DAYS, daysAround } from '../../src/feeds/timing.ts';

test('a thread’s heap holds 50,000 ordinary events, also after a feed that is too much for it', async () => {
  const pool = new ReaderPool(300_000);
  onTestFinished(() => pool.close());
  const read = (bytes) =>
    pool.read({ bytes, options: { window: daysAround(Date.now(), COPY_DAYS), zone: 'UTC' } });
  await expect(read(HEAVY_FEEDS.weekly())).rejects.toThrow(/too much work/);
  expect((await read(HEAVY_FEEDS.ordinary())).layers[0].spans.length).toBeGreaterThan(3000);
}, 600_000);
