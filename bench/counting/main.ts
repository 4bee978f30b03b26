import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { countsIn } from '../../src/closeness/attention.ts';
import { join } from '../../src/members/join.ts';
import { Communities, FLUSH_EVERY_MS } from '../../src/servers/communities.ts';
import type { Store } from '../../src/store/store.ts';
import { guildIdOf, openRig, PARTNERS } from './rig.ts';

/** What arrives between two flushes at 20,000 events a second. */
const BATCH = (20_000 * FLUSH_EVERY_MS) / 1000;

/** The cost of counting: gateway JSON in, encrypted rows in SQLite out. `large` or `many` runs one part. */
export async function run([part]: string[]): Promise<void> {
  if (part !== 'many') await oneLargeServer(10_000);
  if (part !== 'large') await manyServers(2500, 50);
}

async function oneLargeServer(members: number): Promise<void> {
  console.log(
    `One server of ${members} members, each talking to ${PARTNERS} others; a flush every ${BATCH} events`,
  );
  const rig = await openRig(1, members);
  const rows = [];
  for (let batch = 1; batch <= 15; batch++) {
    const packets = rig.packets(BATCH);
    const parsing = await measure(async () => {
      for (const text of packets) JSON.parse(text);
    });
    const counting = await measure(() => rig.deliver(packets));
    const flushing = await measure(() => rig.communities.flush());
    if (batch % 5 !== 0) continue;
    const cpuMs = counting.cpuMs + flushing.cpuMs;
    rows.push({
      events: batch * BATCH,
      'events per CPU second': Math.round((1000 * BATCH) / cpuMs),
      '× JSON.parse': round(cpuMs / parsing.cpuMs),
      'longest pause in a flush, ms': round(flushing.pauseMs),
      ...(await stored(rig.deps.store)),
      'MB held': round(await heldMb(rig.deps, 1)),
    });
  }
  console.table(rows);

  const restarted = new Communities(rig.deps);
  const loading = await measure(() => restarted.get(guildIdOf(0)));
  const community = await restarted.get(guildIdOf(0));
  const walking = await measure(async () => {
    for (const userId of community.members) community.tiesOf(userId);
  });
  console.log(`Loading it: ${round(loading.cpuMs)} ms of CPU, longest pause ${round(loading.pauseMs)} ms`);
  console.log(`Every member's ties: ${round(walking.cpuMs)} ms`);
  const joins = [];
  for (const guildId of [guildIdOf(1), guildIdOf(0)]) {
    const { cpuMs } = await measure(async () => {
      for (let index = 0; index < 200; index++)
        await join(rig.deps, guildId, `${guildId}${index}`, { zone: 'UTC' });
    });
    joins.push(round(cpuMs / 200));
  }
  console.log(`A join: ${joins[0]} ms on a new server, ${joins[1]} ms on this one\n`);
  await rig.close();
}

async function manyServers(servers: number, members: number): Promise<void> {
  const rig = await openRig(servers, members);
  for (let batch = 0; batch < 20; batch++) await rig.deliver(rig.packets(BATCH));
  await rig.communities.flush();
  const { counts } = await stored(rig.deps.store);
  const mb = await heldMb(rig.deps, servers);
  console.log(
    `${servers} servers of ${members} members, all active, with ${counts} counts: ${round(mb)} MB held`,
  );
  await rig.close();
}

/** CPU time, which other programs do not inflate: in all, and the most between two turns of the event loop. */
async function measure(work: () => Promise<unknown>): Promise<{ cpuMs: number; pauseMs: number }> {
  const startedAt = cpuMsSoFar();
  let turnAt = startedAt;
  let pauseMs = 0;
  const turn = (): void => {
    const now = cpuMsSoFar();
    pauseMs = Math.max(pauseMs, now - turnAt);
    turnAt = now;
  };
  const timer = setInterval(turn, 1);
  await work();
  clearInterval(timer);
  turn();
  return { cpuMs: turnAt - startedAt, pauseMs };
}

function cpuMsSoFar(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** A count is one member's attention to one other, so a pair has two. */
async function stored(store: Store): Promise<{ counts: number; 'MB stored': number }> {
  let [counts, bytes] = [0, 0];
  for await (const { kind, value } of store.scan()) {
    if (kind !== 'counts' || !Array.isArray(value)) continue;
    counts += countsIn(value).length;
    bytes += JSON.stringify(value).length;
  }
  return { counts, 'MB stored': round(bytes / 2 ** 20) };
}

/** The heap taken by rosters and counts, found by loading a second copy. */
async function heldMb(deps: ConstructorParameters<typeof Communities>[0], servers: number): Promise<number> {
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  collect();
  const before = process.memoryUsage().heapUsed;
  const copy = new Communities(deps);
  for (let server = 0; server < servers; server++) await copy.get(guildIdOf(server));
  collect();
  const after = process.memoryUsage().heapUsed;
  await copy.stop();
  return (after - before) / 2 ** 20;
}

function round(value: number): number {
  return Math.round(value * 10) / 10;
}
