// What single acts cost: in round trips, on a server with many plans, and at a restart.
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import type { Shown } from '../../src/stand-in/driver/shown.ts';
import { countProblems, type Figures, type Installation, percentile } from './installation.ts';
import { invitationIn, invite, preview } from './invite.ts';
import { INTERACTION_PATH } from './requests.ts';
import { SEND } from './traffic.ts';

/** Longer than what follows an act takes, and short enough that a lease is seldom renewed meanwhile. */
const AFTERMATH_MS = 700;
const STAGGER_MS = 250;
const SAMPLES = 5;
const TIMED_ANSWERS = 200;
const OPEN_PLANS = 100;

/** Counted until all that follows from the press is done. Of five plans for four the fewest count, which leaves out the lease. */
export async function roundTrips(installation: Installation): Promise<Figures> {
  await installation.start();
  const [{ server, people }] = installation.servers;
  const { link } = installation;
  const counts = { send: [], answer: [], coldAnswer: [] };
  async function count(into: number[], act: () => Promise<unknown>): Promise<void> {
    // A steady rhythm could meet the renewal of the lease in every sample.
    await sleep(AFTERMATH_MS + into.length * STAGGER_MS);
    const before = link.roundTrips;
    await act();
    await sleep(AFTERMATH_MS);
    into.push(link.roundTrips - before);
  }
  const later: (() => Promise<unknown>)[] = [];
  for (let n = 0; n < SAMPLES; n++) {
    const [party, room] = [people.slice(4 * n, 4 * n + 4), server.addChannel(`room-${n}`)];
    const shown = await preview(party, room, 7);
    await count(counts.send, () => party[0].press(shown, SEND));
    const invitation = await invitationIn(room);
    await count(counts.answer, () => party[1].press(invitation, 'Going'));
    later.push(() => party[2].press(invitation, 'Going'));
  }
  await installation.start();
  await sleep(3000);
  for (const answer of later) await count(counts.coldAnswer, answer);
  return {
    'round trips to send a plan': Math.min(...counts.send),
    'round trips for an answer': Math.min(...counts.answer),
    "the same for a guest's first after a restart": Math.min(...counts.coldAnswer),
    failures: countProblems(installation),
  };
}

/** Times answers by turns on a server with 200 plans and on one with 2,000. */
export async function manyPlans(installation: Installation): Promise<Figures> {
  await installation.start();
  const { servers } = installation;
  const invitations: Shown[] = [];
  for (const { server, people } of servers)
    invitations.push(await invite(people.slice(0, 5), server.general));
  await installation.fleet.stop();
  await copyPlans(installation, new Map([200, 2000].map((count, n) => [servers[n].server.id, count])));
  await installation.start();
  const times = servers.map((): number[] => []);
  for (let turn = 0; turn < TIMED_ANSWERS; turn++) {
    for (const [n, { people }] of servers.entries()) {
      // The pause keeps the edits within Discord's global limit.
      await sleep(25);
      const startedAt = performance.now();
      await people[1 + (turn % 4)].press(invitations[n], turn % 8 < 4 ? 'Going' : 'Maybe');
      times[n].push(performance.now() - startedAt);
    }
  }
  const [few, many] = times.map((list) => percentile(list, 50));
  return {
    'median answer among 200 plans, ms': few,
    'median answer among 2,000 plans, ms': many,
    'the second as a percentage of the first': (100 * many) / few,
    failures: countProblems(installation),
  };
}

/** Copies each server's one plan. The agenda is written in version 1, which every release reads. */
async function copyPlans({ checkout, access }: Installation, counts: Map<string, number>): Promise<void> {
  const store = await checkout.openStore(access);
  const records = [];
  for await (const record of store.scan()) records.push(record);
  for (const [guildId, count] of counts) {
    const agenda = records.find(({ kind, id }) => kind === 'agenda' && id === guildId);
    const entry = agenda.value.find(({ kind }) => kind === 'plan');
    const plan = records.find(({ kind, id }) => kind === 'plan' && id === entry.id);
    // The copies have no message, so nothing is read from Discord for them.
    const copies = Array.from({ length: count - 1 }, (_, n) => ({
      ...entry,
      id: `${entry.id}${n}`,
      messageId: undefined,
    }));
    const schema = z.unknown();
    await store.transact(async (tx) =>
      tx.delete({ kind: 'agenda', version: agenda.version, schema }, guildId),
    );
    await store.transact(async (tx) => {
      for (const { id } of copies)
        tx.put({ kind: 'plan', version: plan.version, schema }, id, { ...plan.value, id });
      tx.put({ kind: 'agenda', version: 1, schema }, guildId, [...agenda.value, ...copies]);
    });
  }
  await store.close();
}

/** Restarts with a hundred open plans, sent latest first. A guest has reacted to one in five. */
export async function restart(installation: Installation): Promise<Figures> {
  await installation.start();
  const { discord } = installation;
  const [{ server, people }] = installation.servers;
  const invitations: Shown[] = [];
  for (let from = 0; from < OPEN_PLANS; from += 10) {
    const sending = Array.from({ length: 10 }, async (_, nth) => {
      const n = from + nth;
      const party = people.slice(2 * n, 2 * n + 2);
      invitations[n] = await invite(
        party,
        server.addChannel(`room-${n}`),
        3 + Math.floor((OPEN_PLANS - n) / 4),
      );
      if (n % 5 === 0) party[1].react(invitations[n], '✅');
    });
    await Promise.all(sending);
  }
  await sleep(3000);
  await installation.fleet.stop();
  const seen: { at: number; plan: number }[] = [];
  discord.faults.afterRequest = ({ path }) => {
    const plan = invitations.findIndex(({ id }) => path.includes(id));
    if (plan >= 0 && !INTERACTION_PATH.test(path)) seen.push({ at: performance.now(), plan });
  };
  await installation.start();
  for (let before = -1; before < seen.length; await sleep(3000)) before = seen.length;
  const order = [...new Set(seen.map(({ plan }) => plan))];
  const inASecond = seen.map(
    ({ at }) => seen.filter((other) => other.at >= at && other.at < at + 1000).length,
  );
  return {
    'invitations read': order.length,
    'requests for each': seen.length / OPEN_PLANS,
    'most requests in a second': Math.max(...inASecond),
    'place in line of the soonest plan': order.indexOf(OPEN_PLANS - 1) + 1,
    failures: countProblems(installation),
  };
}
