import { groupPicture } from '../discord/pictures/group-time.ts';
import type { SolverTask } from '../matching/solver-worker.ts';
import { readWhen } from '../phrases/when/when.ts';
import { DAY_MS, HOUR_MS } from '../runtime/clock.ts';
import type { App } from './app.ts';

const PEOPLE = 200;
const TIES_EACH = 10;
const SLOTS = 96;

/** What is warmed belongs to the process, so a later bot in it has nothing to do. */
let isWarm = false;

/** Does once what a preview does slowly the first time, before anyone is waiting. */
export async function warmUp({ catalogue, clock, solver }: App): Promise<void> {
  if (isWarm) return;
  isWarm = true;
  solver.rehearse(sampleSearch());
  const [now, zone] = [clock.now(), 'Europe/London'];
  readWhen(undefined, { now, zone });
  const chosen = [now, now + HOUR_MS] as const;
  await groupPicture(catalogue.textFor(), { free: [chosen], chosen, window: [now, now + DAY_MS], zone });
}

/** People in a ring, each tied to the next few and free for half of a day. */
function sampleSearch(): SolverTask {
  const people = Array.from({ length: PEOPLE }, (_, person) => person);
  const steps = Array.from({ length: TIES_EACH }, (_, nth) => nth + 1);
  const ties = people.flatMap((person) => steps.flatMap((step) => [person, (person + step) % PEOPLE, step]));
  return {
    people: PEOPLE,
    ties: Float64Array.from(ties),
    slots: SLOTS,
    free: people.map((person) => [[person % (SLOTS / 2), (person % (SLOTS / 2)) + SLOTS / 2]]),
    query: { initiator: 0, p: 4, s: 2, m: 8 },
    strangers: { k: 0, orMore: true },
    seen: [],
    timeLimitMs: 100,
  };
}
