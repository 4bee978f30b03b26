import { describe, expect, it } from 'vitest';
import { countsIn } from '../../src/closeness/attention.ts';
import { FRIEND_DISTANCE } from '../../src/closeness/distance.ts';
import { join } from '../../src/members/join.ts';
import { memberRecord } from '../../src/members/member.ts';
import { withdraw } from '../../src/privacy/departure.ts';
import { DAY_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { MovableClock } from '../../src/runtime/movable-clock.ts';
import { Communities } from '../../src/servers/communities.ts';
import { setFriends } from '../../src/servers/friends.ts';
import { scrubSerial } from '../../src/servers/scrub.ts';
import { startCounting, stopCounting } from '../../src/servers/settings.ts';
import { Signals } from '../../src/servers/signals.ts';
import { StoreUnavailable } from '../../src/store/store.ts';
import { tempStore } from '../support/temp-store.ts';

const GUILD = '1';
const log = { debug() {}, info() {}, warn() {}, error() {} };

/** A process with the server's shard, on a store that can be switched off, and one with another shard. */
async function setUp(userIds = ['ann', 'bo', 'cy']) {
  const real = await tempStore();
  const backend = { down: false, reads: 0, gate: Promise.resolve(), writing: false };
  const through =
    (method) =>
    async (...args) => {
      if (backend.down) throw new StoreUnavailable('down');
      backend.reads++;
      if (method === 'transact') {
        backend.writing = true;
        await backend.gate;
      }
      return real[method](...args);
    };
  const store = { get: through('get'), getMany: through('getMany'), transact: through('transact') };
  const clock = new MovableClock(Date.UTC(2027, 2, 1));
  const owner = { store, clock, log, counting: true, signals: new Signals(() => ({ count: 2, ids: [0] })) };
  const other = { ...owner, signals: new Signals(() => ({ count: 2, ids: [1] })) };
  const communities = new Communities(owner);
  for (const userId of userIds) await join(owner, GUILD, userId, { zone: 'UTC' });
  return {
    owner,
    other,
    backend,
    communities,
    talk(a, b, guildId = GUILD) {
      const contacts = [
        [a, b],
        [b, a],
      ].map(([from, to]) => ({ from, to, points: 1, at: clock.now() }));
      communities.count(guildId, { channelIds: ['general'], contacts, admits: () => true });
    },
    afterRestart: (settings) => new Communities({ ...owner, ...settings }).get(GUILD),
    async storedPairs() {
      const pairs = [];
      for await (const { kind, id, value } of real.scan()) {
        if (kind === 'counts') pairs.push(...countsIn(value).map(({ to }) => `${id.split(':')[1]}>${to}`));
      }
      return pairs.sort();
    },
  };
}

const tied = (community, userId) => [...community.tiesOf(userId)].map(([other]) => other);

function strikeOff(deps, userId) {
  return deps.store.transact(async (tx) => {
    const member = await tx.get(memberRecord, userId);
    await withdraw(tx, deps.signals, { userId, member, guildIds: [GUILD], eraseAt: 0 });
  });
}

describe('communities', () => {
  it('shows counts at once, and after a restart only once they are flushed', async () => {
    const { communities, talk, afterRestart } = await setUp();
    talk('ann', 'bo');
    const before = [...(await communities.get(GUILD)).tiesOf('ann')];
    expect(before).toEqual([['bo', expect.any(Number)]]);
    expect(tied(await afterRestart(), 'ann')).toEqual([]);
    await communities.stop();
    expect([...(await afterRestart()).tiesOf('ann')]).toEqual(before);
  });

  it('stores nothing of a pair unless both have joined on that server', async () => {
    const { owner, communities, talk, storedPairs } = await setUp();
    await join(owner, '2', 'di', { zone: 'UTC' });
    talk('ann', 'di');
    talk('ann', 'bo', '2');
    await communities.flush();
    expect(await storedPairs()).toEqual([]);
  });

  it('keeps the ties of each server apart', async () => {
    const { owner, communities, talk } = await setUp();
    for (const userId of ['ann', 'bo']) await join(owner, '2', userId, { zone: 'UTC' });
    talk('ann', 'bo');
    expect(tied(await communities.get(GUILD), 'ann')).toEqual(['bo']);
    expect(tied(await communities.get('2'), 'ann')).toEqual([]);
  });

  it('ties friends only when both have declared it, with counting or without', async () => {
    const { owner, communities, talk, afterRestart } = await setUp();
    talk('ann', 'cy');
    await communities.flush();
    await setFriends(owner, GUILD, 'ann', ['bo'], true);
    expect([...(await communities.get(GUILD)).friendsOf('ann')]).toEqual(['bo']);
    expect(tied(await communities.get(GUILD), 'bo')).toEqual([]);
    await setFriends(owner, GUILD, 'bo', ['ann'], true);
    expect(tied(await communities.get(GUILD), 'ann')).toEqual(['cy', 'bo']);
    expect([...(await afterRestart({ counting: false })).tiesOf('ann')]).toEqual([['bo', FRIEND_DISTANCE]]);
  });

  it.each(['before', 'after'])(
    'keeps counts through an outage that began %s the roster was read',
    async (when) => {
      const { communities, talk, backend, afterRestart } = await setUp();
      if (when === 'after') await communities.get(GUILD);
      backend.down = true;
      talk('ann', 'bo');
      await expect(communities.flush()).rejects.toThrow(StoreUnavailable);
      talk('ann', 'cy');
      backend.down = false;
      await communities.flush();
      expect(tied(await afterRestart(), 'ann')).toEqual(['bo', 'cy']);
    },
  );

  it('never writes back someone whom another process erased, even unheard of', async () => {
    const { other, communities, talk, storedPairs } = await setUp();
    talk('ann', 'bo');
    await communities.flush();
    await strikeOff(other, 'bo');
    await scrubSerial(other, GUILD, 1);
    talk('ann', 'bo');
    talk('ann', 'cy');
    await communities.flush();
    expect(await storedPairs()).toEqual(['0>2', '2>0']);
    expect((await communities.get(GUILD)).members).toEqual(new Set(['ann', 'cy']));
  });

  it('gives someone who joins again none of their old ties', async () => {
    const { owner, communities, talk } = await setUp();
    talk('ann', 'bo');
    await communities.flush();
    await setFriends(owner, GUILD, 'ann', ['bo'], true);
    await strikeOff(owner, 'bo');
    await join(owner, GUILD, 'bo', {});
    const community = await communities.get(GUILD);
    expect(community.members.has('bo')).toBe(true);
    expect([...tied(community, 'ann'), ...community.friendsOf('ann')]).toEqual([]);
  });

  it('deletes counts, written or not, when counting is switched off', async () => {
    const { owner, communities, talk, storedPairs } = await setUp();
    talk('ann', 'bo');
    await communities.flush();
    talk('ann', 'cy');
    await stopCounting(owner, GUILD);
    talk('bo', 'cy');
    await communities.flush();
    await startCounting(owner, GUILD);
    expect(await storedPairs()).toEqual([]);
    expect(tied(await communities.get(GUILD), 'ann')).toEqual([]);
  });

  it('expires counts a year after their last contact', async () => {
    const { owner, communities, talk, storedPairs } = await setUp();
    talk('ann', 'bo');
    await communities.flush();
    owner.clock.advance(300 * DAY_MS);
    talk('ann', 'cy');
    owner.clock.advance(70 * DAY_MS);
    await communities.prune(GUILD);
    expect(await storedPairs()).toEqual(['0>2', '2>0']);
  });

  it('keeps a quiet server in memory for as long as its counts are being written', async () => {
    const { owner, communities, talk, backend } = await setUp();
    talk('ann', 'bo');
    await communities.get(GUILD);
    const held = [];
    backend.writing = false;
    backend.gate = new Promise((open) => held.push(open));
    communities.start();
    const flushing = communities.flush();
    await expect.poll(() => backend.writing).toBe(true);
    owner.clock.advance(DAY_MS);
    await new Promise((passed) => owner.clock.after(1, passed));
    const ties = tied(await communities.get(GUILD), 'ann');
    held[0]();
    await Promise.all([flushing, communities.stop()]);
    expect(ties).toEqual(['bo']);
  });

  it('counts the same whether or not the ties are in memory, and whenever they are read', async () => {
    const tiesAfter = async (wantedAtStep: number) => {
      const { owner, communities, talk, afterRestart } = await setUp();
      for (let step = 0; step < 6; step++) {
        talk('ann', 'bo');
        talk('ann', step % 2 ? 'bo' : 'cy');
        const flushing = step % 2 ? communities.flush() : undefined;
        if (step === wantedAtStep) await communities.get(GUILD);
        await flushing;
        if (step === 2) owner.clock.advance(DAY_MS);
      }
      return [...(await afterRestart()).tiesOf('ann')];
    };
    const always = await tiesAfter(0);
    expect(always.map(([userId]) => userId)).toEqual(['bo', 'cy']);
    for (const step of [3, 4, Infinity]) expect(await tiesAfter(step)).toEqual(always);
  });

  it('stores nothing that was heard of someone who left before it was saved', async () => {
    const { owner, communities, talk, storedPairs } = await setUp();
    talk('ann', 'cy');
    await communities.flush();
    talk('ann', 'bo');
    await strikeOff(owner, 'bo');
    await communities.flush();
    expect(await storedPairs()).toEqual(['0>2', '2>0']);
  });

  it('gives back the ties of a small server that only chats, and leaves them to whoever has them', async () => {
    const { owner, communities, talk } = await setUp();
    talk('ann', 'bo');
    const earlier = await communities.get(GUILD);
    await communities.flush();
    expect(await communities.get(GUILD)).toBe(earlier);
    owner.clock.advance(2 * MINUTE_MS);
    talk('bo', 'cy');
    await communities.flush();
    talk('ann', 'cy');
    expect(tied(await communities.get(GUILD), 'ann')).toEqual(['bo', 'cy']);
    expect(tied(earlier, 'ann')).toEqual(['bo']);
  });

  it('reads a large server ahead, and leaves a small one until it is wanted', async () => {
    const { owner, communities, backend } = await setUp(
      Array.from({ length: 250 }, (_, index) => `u${index}`),
    );
    await join(owner, '2', 'di', { zone: 'UTC' });
    await communities.readAhead();
    backend.down = true;
    expect((await communities.get(GUILD)).members.size).toBe(250);
    await expect(communities.get('2')).rejects.toThrow(StoreUnavailable);
    await expect(communities.readAhead()).resolves.toBeUndefined();
  });

  it('reads only one page of a long roster again after a join', async () => {
    const { owner, communities, backend } = await setUp(
      Array.from({ length: 250 }, (_, index) => `u${index}`),
    );
    await communities.get(GUILD);
    await join(owner, GUILD, 'late', { zone: 'UTC' });
    backend.reads = 0;
    expect((await communities.get(GUILD)).members.size).toBe(251);
    expect(backend.reads).toBe(2);
  });
});
