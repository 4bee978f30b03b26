import { earliestStart } from '../model/common-starts.ts';
import type { Network } from '../model/network.ts';
import { deadlineOf } from '../model/query.ts';
import { Random } from '../model/random.ts';
import { Conditions } from './conditions.ts';
import { provenLayout } from './exhaustive.ts';
import { GroupPool } from './group-pool.ts';
import { checkSplit, type Split, type SplitGroup, type SplitLimits, type SplitRequest } from './request.ts';
import { SplitSearch, STAGES } from './search.ts';
import { Ties } from './ties.ts';

/** The search ends after this many runs in a row have found nothing better. */
const FRUITLESS_RUNS = 25;
/** Runs take turns in how much they mind cutting someone off, since no one weight suits every split. */
const STRESSES = [1, 2, 3, 8];
/** Up to this many people, groups that need a common time are also recombined from a pool, after every few runs. */
const MOST_PEOPLE_FOR_POOL = 100;
const RUNS_PER_RECOMBINATION = 4;

/**
 * Splits people into valid groups. It seats as many as it can, then cuts off the fewest from everyone they know, and
 * then makes the groups closest. It stops at its limits, at a proof, or once it has long stopped improving.
 */
export function split(network: Network, request: SplitRequest, limits: SplitLimits = {}): Split {
  const { timeLimitMs = 1000, steps = Number.POSITIVE_INFINITY } = limits;
  const deadline = deadlineOf({ timeLimitMs });
  checkSplit(request, limits, network.people);
  const people = [...new Set(request.people)];
  const placeOf = new Map(people.map((person, place) => [person, place]));
  const previous = (request.previous ?? []).map((group) =>
    group.flatMap((person) => placeOf.get(person) ?? []),
  );
  const conditions = new Conditions(network, placeOf, request);
  const random = new Random(request.seed ?? 0);
  const ties = new Ties(network, placeOf);
  const mix = request.mix ?? false;
  // Only annealing counts who has moved, so a split with previous groups uses nothing else.
  const isFresh = previous.length === 0;
  const usesPool = isFresh && request.m !== undefined && conditions.eligible.length <= MOST_PEOPLE_FOR_POOL;
  const pool = usesPool ? new GroupPool(ties, mix, random) : undefined;
  const search = new SplitSearch(ties, conditions, random, mix, previous, pool);

  // With a limit on steps, the clock has no say in the first half of the time.
  const stageMs =
    Math.min(timeLimitMs, Number.MAX_SAFE_INTEGER) / STAGES / (limits.steps === undefined ? 1 : 2);
  const deadlineOfStage = (stage: number): number => deadline - (STAGES - 1 - stage) * stageMs;
  const stepsPerRun = Math.min(steps, (pool ? 100 : 240) * Math.max(10, conditions.eligible.length) ** 2);
  for (let run = 0, fruitless = 0; fruitless < FRUITLESS_RUNS && !search.isProven; run++) {
    if (search.steps >= steps || performance.now() >= deadline) break;
    const before = search.improvements;
    search.seatMore(stepsPerRun / 4, (performance.now() + deadline) / 2);
    search.anneal(
      Math.min(stepsPerRun, steps - search.steps),
      STRESSES[run % STRESSES.length] as number,
      deadlineOfStage,
    );
    if (run === 0 && isFresh && !search.isProven) {
      const optimum = provenLayout(ties, conditions, mix, search.best.layout, deadline);
      if (optimum) search.acceptOptimum(optimum);
    }
    if (pool && (run + 1) % RUNS_PER_RECOMBINATION === 0 && performance.now() < deadline)
      search.offer(pool.recombine(search.best.layout, 3 * stepsPerRun, deadline));
    fruitless = search.improvements > before ? 0 : fruitless + 1;
  }

  const { layout, seated, cutOff, closeness } = search.best;
  const groups = layout.flatMap((places, table): SplitGroup[] => {
    if (places.length === 0) return [];
    const group: SplitGroup = {
      people: places.toSorted((a, b) => a - b).map((place) => people[place] as number),
    };
    if (request.m !== undefined) group.start = earliestStart(network, group.people, request.m);
    if (table < previous.length) group.previous = table;
    return [group];
  });
  return { status: search.isProven ? 'optimal' : 'feasible', groups, seated, cutOff, closeness };
}
