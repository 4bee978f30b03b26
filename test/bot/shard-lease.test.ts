import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ShardLease } from '../../src/bot/shard-lease.ts';
import type { Clock } from '../../src/runtime/clock.ts';
import { thisProcess } from '../../src/runtime/process-identity.ts';
import { backUp, restore } from '../../src/store/backups/backup.ts';
import { MAINTENANCE_KEY } from '../../src/store/generation.ts';
import { guardedStore } from '../../src/store/guarded-store.ts';
import { rotateKey } from '../../src/store/keys/rotate-key.ts';
import { withUnlocked } from '../../src/store/keys/unlock.ts';
import { LeaseTable } from '../../src/store/lease-table.ts';
import { StoreUnavailable } from '../../src/store/store.ts';
import { counter, OTHER_KEY } from '../store/support/records.ts';
import { backendKinds, poolerKinds, useDatabases } from '../support/database-servers.ts';
import { TEST_KEY, tempFolder, tempStore } from '../support/temp-store.ts';

const ALL = { count: 1, ids: [0] };

/** Timers fire only when told to, so a lease that is not ticked is that of a frozen process. */
class SteppedClock implements Clock {
  readonly waiting = new Set<() => void>();
  now = () => 0;
  uptime = () => 0;

  after(_delayMs: number, wake: () => void) {
    this.waiting.add(wake);
    return () => void this.waiting.delete(wake);
  }

  /** Fires the timer, and waits for the next to be set. */
  async tick(times = 1) {
    for (let done = 0; done < times; done++) {
      const due = [...this.waiting];
      this.waiting.clear();
      for (const wake of due) wake();
      await vi.waitUntil(() => this.waiting.size > 0, { interval: 1, timeout: 20_000 });
    }
  }
}

/** Leaves what a rotation leaves when it is killed. */
const killRotation = (access) =>
  withUnlocked(access, 'refuse', ({ generation }) =>
    generation.commit({ expected: new Map(), writes: new Map([[MAINTENANCE_KEY, 'killed']]) }),
  );

describe.each([...backendKinds(), ...poolerKinds()])('a lease on %s', (kind) => {
  const newDatabase = useDatabases(kind);

  async function newStore() {
    const access = { databaseUrl: await newDatabase(), secretKey: TEST_KEY };
    return { access, store: await tempStore(access) };
  }

  async function contender(access, shards = ALL) {
    const [clock, leave, onLost] = [new SteppedClock(), new AbortController(), vi.fn()];
    const log = { debug: vi.fn(), info: vi.fn(), warn: vi.fn(), error: vi.fn() };
    const table = await LeaseTable.open(access);
    const lease = new ShardLease({ table, shards, clock, log, onLost });
    let stopped: Promise<void> | undefined;
    const stop = () => {
      leave.abort();
      stopped ??= lease.stop();
      return stopped;
    };
    // A store that has been restored refuses the release.
    onTestFinished(() => stop().catch(() => {}));
    lease.take(leave.signal).catch(() => {});
    await clock.tick();
    return { lease, clock, log, onLost, table, stop };
  }

  test('is no longer expected after five minutes of waiting', async () => {
    const { access } = await newStore();
    await contender(access);
    const { lease, clock } = await contender(access);
    expect(lease.expectsHandover).toBe(true);
    clock.uptime = () => 5 * 60_000;
    expect(lease).toMatchObject({ isWaiting: true, expectsHandover: false });
  });

  test('goes to one of many, and to the next when that one stops', async () => {
    const { access } = await newStore();
    const all = await Promise.all([1, 2, 3, 4].map(() => contender(access)));
    const holders = all.filter(({ lease }) => lease.isHeld);
    expect(holders).toHaveLength(1);
    const next = all.find(({ lease }) => lease.isWaiting);
    expect(next.log.warn).toHaveBeenCalledWith(
      expect.objectContaining({ holders: [expect.objectContaining({ pid: process.pid })] }),
      expect.stringContaining('waiting'),
    );
    await holders[0].stop();
    await next.clock.tick();
    expect(next.lease.isHeld).toBe(true);
  });

  test('is shared only by other shards of the same count', async () => {
    const { access } = await newStore();
    const held = [];
    for (const [count, ...ids] of [
      [4, 0, 1],
      [4, 2],
      [4, 1, 3],
      [8, 7],
      [1, 0],
      [4, 3],
    ])
      held.push((await contender(access, { count, ids })).lease.isHeld);
    expect(held).toEqual([true, true, false, false, false, true]);
  });

  test('stays with a holder that renews, and is taken from a frozen one, which then cannot write', async () => {
    const { access, store } = await newStore();
    const [first, second] = [await contender(access), await contender(access)];
    for (let round = 0; round < 3; round++) {
      await first.clock.tick();
      await second.clock.tick(30);
    }
    expect(second.lease.isHeld).toBe(false);
    await second.clock.tick(11);
    expect(second.lease.isHeld).toBe(true);

    vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 10_000);
    const guarded = guardedStore(store, () => first.lease.confirm());
    await expect(guarded.transact(async (tx) => tx.put(counter, 'late', 1))).rejects.toThrow(
      StoreUnavailable,
    );
    expect(await store.get(counter, 'late')).toBeUndefined();
    expect(first.onLost).toHaveBeenCalledOnce();
    await second.lease.confirm();
  });

  test('stops a change that was under way when its holder froze', async () => {
    const { access, store } = await newStore();
    const [first, second] = [await contender(access), await contender(access)];
    const late = guardedStore(store, () => first.lease.confirm()).transact(async (tx) => {
      tx.put(counter, 'late', 1);
      await second.clock.tick(41);
      vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 10_000);
    });
    await expect(late).rejects.toThrow(StoreUnavailable);
    expect(await store.get(counter, 'late')).toBeUndefined();
  });

  test.each([
    ['finishes', (access) => rotateKey(access, OTHER_KEY)],
    ['is killed', killRotation],
  ])('ends when a rotation under its holder %s', async (_how, rotate) => {
    const { access } = await newStore();
    const { lease, clock, onLost } = await contender(access);
    await rotate(access);
    await clock.tick();
    expect(lease.isHeld).toBe(false);
    expect(String(onLost.mock.calls)).toMatch(/given a new key/);
  });

  test('outlasts the clearing up after a rotation that was killed', async () => {
    const { access } = await newStore();
    const first = await contender(access);
    await killRotation(access);
    await tempStore(access);
    const second = await contender(access);
    await first.clock.tick();
    expect([first.lease.isHeld, second.lease.isHeld]).toEqual([true, false]);
  });

  test('is taken by forty processes that start together, each for its own shard', async () => {
    const { access } = await newStore();
    const table = await LeaseTable.open(access);
    onTestFinished(() => table.close());
    const claims = Array.from({ length: 40 }, (_, id) => {
      const entry = { id: `${id}`, beat: 0, shards: { count: 40, ids: [id] }, process: thisProcess };
      return table.change((entries) => [...entries, entry]).catch(String);
    });
    expect(new Set(await Promise.all(claims))).toEqual(new Set([true]));
  });

  test.each([
    ['an earlier process with this pid', { run: 'earlier' }, true],
    ['another container', { run: 'other', space: 'other' }, false],
    ['another machine', { run: 'other', host: 'other' }, false],
  ])('left by %s (%j) is taken at once: %s', async (_who, differences, isTaken) => {
    const { access } = await newStore();
    const table = await LeaseTable.open(access);
    await table.change(() => [
      { id: 'left', beat: 7, shards: ALL, process: { ...thisProcess, ...differences } },
    ]);
    await table.close();
    expect((await contender(access)).lease.isHeld).toBe(isTaken);
  });

  test('is no record: it is not backed up, and does not stand in the way of a restore', async () => {
    const [from, to] = [await newStore(), await newStore()];
    await from.store.transact(async (tx) => tx.put(counter, 'kept', 1));
    await Promise.all([contender(from.access), contender(to.access)]);
    const file = join(tempFolder(), 'backup');
    expect(await backUp(from.access, file)).toMatchObject({ records: 1, damaged: 0 });
    expect(await restore(to.access, file)).toBe(1);
    expect((await contender(to.access)).lease.isHeld).toBe(true);
  });
});
