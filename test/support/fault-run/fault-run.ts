// Breaks the real bot at seeded random moments, and counts what was lost or doubled. Used by a test and a benchmark.
import { Random } from '../../../src/playground/sample/random.ts';
import { MovableClock } from '../../../src/runtime/movable-clock.ts';
import { unlessAborted } from '../../../src/runtime/pause.ts';
import { StandIn } from '../../../src/stand-in/discord/stand-in.ts';
import { Server } from '../../../src/stand-in/driver/server.ts';
import type { BackendKind } from '../database-servers.ts';
import { breakableStore } from './breakable-store.ts';
import { FAULTS_PER_OPEN_CALL, playOpenCall } from './open-call-round.ts';
import { FAULTS_PER_PLAN, playPlan } from './plan-round.ts';
import { FAULTS_PER_PRIVATE_PLAN, playPrivatePlan } from './private-round.ts';
import { FAULTS_PER_QUESTION, playQuestion } from './question-round.ts';
import { Rig } from './rig.ts';
import type { Scene } from './scene.ts';
import { FAULTS_PER_SERIES, playSeries } from './series-round.ts';
import type { FaultKind, Tally } from './tally.ts';
import { insist } from './waiting.ts';

export const FAULTS_PER_ROUND =
  FAULTS_PER_PLAN + FAULTS_PER_QUESTION + FAULTS_PER_PRIVATE_PLAN + FAULTS_PER_OPEN_CALL + FAULTS_PER_SERIES;

/** Dealt twice in a round. Kills and overlaps each start a process, which is most of a run's cost. */
const EVERY_KIND: FaultKind[] = [
  ...Array(2).fill('kill'),
  'overlap',
  ...Array(4).fill('gateway'),
  ...Array(3).fill('store'),
];
const LATE = /was not answered within 3 seconds/;

export interface FaultRunOptions {
  store: BackendKind;
  rounds: number;
  seed: number;
  /** Added to as the run goes on. Runs side by side may share one. */
  tally: Tally;
  deck?: readonly FaultKind[];
  /** Node's arguments for the bot, if not those for the `convene` command. */
  program?: string[];
  /** Ends the run early, with the tally true as far as it got. */
  signal?: AbortSignal;
}

/** Gives the violations of Discord's rules, and whatever kept the run from its end. */
export async function faultRun(options: FaultRunOptions): Promise<string[]> {
  const { seed, tally, deck = EVERY_KIND, program, signal = new AbortController().signal } = options;
  const clock = new MovableClock(Date.parse('2027-03-01T09:00Z'));
  const discord = await StandIn.start({ clock, routeLimits: true });
  const store = breakableStore(options.store);
  const random = new Random(seed);
  const rig = new Rig({ clock, discord, store, random, tally, deck, program });
  const server = new Server(discord, 'Faults');
  const people = Array.from({ length: 9 }, (_, index) => server.addMember(`Member ${index}`));
  const unjoined = Array.from({ length: 8 }, (_, index) => server.addMember(`Guest ${index}`));
  const scene: Scene = { rig, clock, random, tally, server, people, unjoined, audits: [] };

  const problems: string[] = [];
  await unlessAborted(play(scene, options.rounds), signal).catch((error: Error) => {
    if (!signal.aborted) problems.push(error.stack);
  });
  for (const audit of scene.audits) audit();
  tally.doubledMessages += repeatedMessages(discord);
  tally.lateReplies += discord.violations.filter((text) => LATE.test(text)).length;
  problems.push(...discord.violations.filter((text) => !LATE.test(text)));

  await rig.close();
  await Promise.all([discord.stop(), store.destroy()]);
  return problems.map((text) => `${options.store}, seed ${seed}: ${text}`);
}

/** The bot gives a message the same nonce at every try, and the stand-in remembers the last message that had it. */
function repeatedMessages({ platform }: StandIn): number {
  return [...platform.channels.values()]
    .flatMap(({ messages }) => messages)
    .filter((message) => message.nonce && platform.byNonce.get(message.nonce) !== message).length;
}

async function play(scene: Scene, rounds: number): Promise<void> {
  const [organiser, ...friends] = scene.people;
  await scene.rig.start();
  for (const person of scene.people)
    await insist(() => person.run('join', { timezone: 'UTC', hours: 'daily 08:00-23:00' }));
  for (const friend of friends) await insist(() => organiser.run('me friend', { member: friend }));
  for (let round = 0; round < rounds; round++) {
    await playPlan(scene, round);
    await playQuestion(scene, round);
    await playPrivatePlan(scene, round);
    await playOpenCall(scene, round);
    await playSeries(scene, round);
  }
  await scene.rig.finish();
}
