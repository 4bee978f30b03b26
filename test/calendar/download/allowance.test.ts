import { setImmediate as tick } from 'node:timers/promises';
import { brotliCompressSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Allowance, KEPT_FOR_SMALL_BYTES, SHARED_BYTES } from '../../../src/calendar/download/allowance.ts';
import { download } from '../../../src/calendar/download/download.ts';
import { MAX_BYTES, MB } from '../../../src/calendar/limits.ts';
import { FeedServer } from '../../../src/stand-in/feed-server.ts';

const { signal } = new AbortController();
const isGranted = (taking) => Promise.race([taking.then(() => true), tick(false)]);

/** With one download past the allowance, and no room for another large one. */
async function crowded() {
  const allowance = new Allowance();
  const [past, large] = [allowance.open(), allowance.open()];
  await past.take(MAX_BYTES, signal);
  await large.take(SHARED_BYTES - KEPT_FOR_SMALL_BYTES, signal);
  return { allowance, past, large };
}

test('a large download waits for room, while a small one goes on', async () => {
  const { allowance, past, large } = await crowded();
  const waiting = large.take(MB, signal);
  expect(await isGranted(waiting)).toBe(false);
  expect(await isGranted(allowance.open().take(MB, signal))).toBe(true);
  past.close();
  expect(await isGranted(waiting)).toBe(true);
});

test('however many downloads there are, all finish, and together hold no more than the bound', async () => {
  const sizes = fc.array(fc.integer({ min: 1, max: MAX_BYTES / MB }), { maxLength: 60, size: 'max' });
  const property = fc.asyncProperty(sizes, async (megabytes) => {
    const allowance = new Allowance();
    let [held, most] = [0, 0];
    await Promise.all(
      megabytes.map(async (size) => {
        const share = allowance.open();
        for (let n = 0; n < size; n++) {
          await share.take(MB, new AbortController().signal);
          held += MB;
          most = Math.max(most, held);
        }
        await tick();
        held -= size * MB;
        share.close();
      }),
    );
    expect(most).toBeLessThanOrEqual(SHARED_BYTES + MAX_BYTES);
  });
  await fc.assert(property, { seed: 512, numRuns: 10 });
});

test.each([
  ['its body', {}, Buffer.alloc(3 * MB)],
  ['a Brotli decoder', { 'content-encoding': 'br' }, brotliCompressSync('hello')],
])('a download that finds no room for %s in time does not blame its server', async (_, headers, body) => {
  const server = await FeedServer.start();
  onTestFinished(() => server.stop());
  const url = new URL(server.serve('a', (_request, response) => response.writeHead(200, headers).end(body)));
  const share = (await crowded()).allowance.open();
  const options = { allowHosts: [server.host], advice: 'any-link', share, timeoutMs: 600_000 } as const;
  const timers = vi.spyOn(globalThis, 'setTimeout');
  const downloading = download(url, options);
  const [passDeadline] = timers.mock.calls.find(([, delayMs]) => delayMs === options.timeoutMs);
  await expect.poll(() => share.wasHeldUp).toBe(true);
  passDeadline();
  await expect(downloading).rejects.toThrow(/several large calendars/);
});
