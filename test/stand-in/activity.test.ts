import { readFile } from 'node:fs/promises';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { ReaderPool } from '../../src/calendar/reader-pool.ts';
import { HOUR_MS, systemClock } from '../../src/runtime/clock.ts';
import { Activity } from '../support/activity.ts';
import { fiveFriends, ids, invite } from '../support/friends.ts';
import { calendarOf } from '../support/world.ts';

function watch() {
  const activity = new Activity();
  onTestFinished(() => activity.close());
  return activity;
}

test.each([
  ['a timer', () => sleep(5), /timer of 5 ms/],
  ['an immediate', () => nextTurn(), /timer of 0 ms/],
  ['a file', () => readFile(import.meta.filename), /FSReq/],
  ['an alarm that is due', () => new Promise<void>((wake) => systemClock.after(0, wake)), /timer of 1 ms/],
])('%s is in flight until it is done', async (_, start, description) => {
  const activity = watch();
  const done = activity.run<Promise<unknown>>(start);
  expect(activity.inFlight()).toMatch(description);
  await done;
  await expect.poll(() => activity.inFlight()).toBeUndefined();
});

test('a task in a worker thread is in flight until it is done', async () => {
  const [activity, pool] = [watch(), new ReaderPool()];
  onTestFinished(() => pool.close());
  const task = { bytes: Buffer.from(calendarOf([])), options: { window: [0, 1] as const, zone: 'UTC' } };
  const read = activity.run(() => pool.read(task));
  await nextTurn();
  expect(activity.inFlight()).toMatch(/worker thread/);
  await read;
  await expect.poll(() => activity.inFlight()).toBeUndefined();
});

test('a later alarm is not work, nor is a timer that something else set', async () => {
  const activity = watch();
  onTestFinished(activity.run(() => systemClock.after(HOUR_MS, () => {})));
  const timer = setTimeout(() => {}, HOUR_MS);
  onTestFinished(() => clearTimeout(timer));
  await expect.poll(() => activity.inFlight()).toBeUndefined();
});

test('the world is not idle while an event is late, or while the bot silently sits out a rate limit', async () => {
  const { world, ann, bo } = await fiveFriends();
  const invitation = await invite(world, ann);
  await world.idle();
  world.discord.faults.onEvent = () => 'delay';
  world.discord.faults.failNext(/PATCH \/channels/, { status: 429, retryAfterMs: 100 });
  bo.react(invitation, '✅');
  await world.idle();
  expect(invitation.listed('Going (').sort()).toEqual(ids(ann, bo));
});
