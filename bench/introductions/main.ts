import { parseArgs } from 'node:util';
import { Random } from '../../src/playground/sample/random.ts';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { keyOf } from '../closeness/data.ts';
import { LOG_BEGINS, type Logged, readLog } from '../first-days/log.ts';
import { percent } from '../in-process.ts';
import { type Played, play } from './play.ts';
import { shuffledByTime, shuffledGroups } from './random-groups.ts';
import { Takers } from './rounds.ts';

const FORTNIGHTS = 12;

/** `npm run bench -- introductions [--day 252] [--seed 1]`. `day` is the day of the log on which they are started. */
export async function run(args: string[]): Promise<void> {
  const options = {
    day: { type: 'string', default: '252' },
    seed: { type: 'string', default: '1' },
  } as const;
  const { day, seed } = parseArgs({ args, options }).values;
  const log = readLog();
  if (!log) return;
  const random = new Random(Number(seed));
  const startAt = LOG_BEGINS + Number(day) * DAY_MS + 9 * HOUR_MS;
  const rounds = await play(log, new Takers(log, random), startAt, FORTNIGHTS);

  const sizes = rounds.map(({ picks }) => picks.size);
  const people = new Set(rounds.flatMap(({ picks }) => [...picks.keys()])).size;
  console.log(`${people} people took part, from ${Math.min(...sizes)} to ${Math.max(...sizes)} in a round.`);
  const instead = (grouper: typeof shuffledGroups): Played[] =>
    rounds.map((round) => ({ ...round, groups: grouper(round, random) }));
  console.table({
    Convene: score(rounds, log),
    'Random groups': score(instead(shuffledGroups), log),
    'Random within a time': score(instead(shuffledByTime), log),
  });
}

/** A group counts only if all its people picked one time. */
function score(rounds: Played[], log: Logged[]) {
  const talkedAt = firstExchanges(log);
  const [met, veterans] = [new Set<string>(), new Set<string>()];
  const seats: { picks: number; isSeated: boolean }[] = [];
  const pairs: { isRepeat: boolean; hadTalked: boolean }[] = [];
  const firstTimers: { hasVeteran: boolean }[] = [];
  for (const { at, picks, groups: formed } of rounds) {
    const groups = formed.filter((group) =>
      picks.get(group[0]).some((place) => group.every((name) => picks.get(name).includes(place))),
    );
    const seated = new Set(groups.flat());
    for (const [name, places] of picks) seats.push({ picks: places.length, isSeated: seated.has(name) });
    for (const key of groups.flatMap(pairsIn)) {
      pairs.push({ isRepeat: met.has(key), hadTalked: talkedAt.get(key) < at });
      met.add(key);
    }
    for (const group of veterans.size > 0 ? groups : []) {
      const hasVeteran = group.some((name) => veterans.has(name));
      firstTimers.push(...group.filter((name) => !veterans.has(name)).map(() => ({ hasVeteran })));
    }
    for (const name of seated) veterans.add(name);
  }
  const keen = seats.filter(({ picks }) => picks >= 3);
  return {
    'seated, 3+ picks': share(keen, ({ isSeated }) => isSeated),
    'seated, all': share(seats, ({ isSeated }) => isSeated),
    pairs: pairs.length,
    repeats: share(pairs, ({ isRepeat }) => isRepeat),
    'had talked': share(pairs, ({ hadTalked }) => hadTalked),
    'first-timers with a veteran': share(firstTimers, ({ hasVeteran }) => hasVeteran),
  };
}

function share<T>(items: T[], holds: (item: T) => boolean): string {
  return percent(items.filter(holds).length, items.length);
}

function pairsIn(group: string[]): string[] {
  return group.flatMap((one, index) => group.slice(index + 1).map((other) => keyOf(one, other)));
}

/** By pair: when one first answered or mentioned the other. */
function firstExchanges(log: Logged[]): Map<string, number> {
  const first = new Map<string, number>();
  for (const { at, author, repliedTo, mentioned } of log.toReversed())
    for (const other of repliedTo ? [repliedTo, ...mentioned] : mentioned)
      first.set(keyOf(author, other), at);
  return first;
}
