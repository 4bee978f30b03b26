import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import loadHighs from 'highs';
import { createNetwork, type SplitScore, split } from '../../src/solver/index.ts';
import { scoreOf } from '../../test/solver/split-brute-force.ts';
import { sharedPath } from '../../test/support/shared-data.ts';
import { runAfresh } from '../solver/afresh.ts';
import { printTable, sum, timed } from '../solver/measure.ts';
import { highsGroups } from './highs-peer.ts';
import { KINDS, type Kind, readSharedSignUps, type SignUp, seededSignUp } from './sign-ups.ts';
import { greedyGroups, randomGroups } from './simple-peers.ts';

const SIZES = [13, 22, 60, 250];
const HIGHS_LIMIT_MS = 10_000;
const kinds = Object.keys(KINDS) as Kind[];

const SECTIONS: Record<string, (signUps: SignUp[]) => void | Promise<void>> = { known, peers, memory };

export async function run(args: string[]): Promise<void> {
  if (!args.every((name) => Object.hasOwn(SECTIONS, name))) {
    console.error(`Usage: npm run bench -- splits [${Object.keys(SECTIONS).join(' | ')}]...`);
    process.exitCode = 2;
    return;
  }
  const folder = sharedPath('data/splits');
  const signUps = folder
    ? await readSharedSignUps(folder)
    : SIZES.flatMap((size) => kinds.map((kind) => seededSignUp(kind, size, 1)));
  for (const name of args.length > 0 ? args : Object.keys(SECTIONS)) await SECTIONS[name](signUps);
}

function conveneGroups({ input, request }: SignUp): number[][] {
  return split(createNetwork(input), request).groups.map(({ people }) => people);
}

/** Up to 22 people the target is the optimum. Beyond that, it allows 3% less closeness and 1 in 100 more cut off. */
function meetsTarget(score: SplitScore, { known: best, request }: SignUp): boolean {
  const people = request.people.length;
  const allowance = people <= 22 ? 1e-6 : 0.03 * best.closeness;
  return (
    score.seated >= best.seated &&
    score.cutOff <= best.cutOff + Math.floor(people / 100) &&
    (request.mix ? -1 : 1) * (score.closeness - best.closeness) >= -allowance
  );
}

function known(signUps: SignUp[]): void {
  const rows = signUps
    .filter((signUp) => signUp.known)
    .map((signUp) => {
      const { result, ms } = timed(() => conveneGroups(signUp));
      const score = scoreOf(signUp.input, signUp.request, result);
      const best = signUp.known;
      return {
        Split: signUp.name,
        Seated: `${score.seated} (${best.seated})`,
        'Cut off': `${score.cutOff} (${best.cutOff})`,
        Closeness:
          best.closeness > 0 ? `${((100 * score.closeness) / best.closeness).toFixed(1)}%` : score.closeness,
        'CPU, ms': ms,
        Target: meetsTarget(score, signUp) ? 'met' : 'missed',
      };
    });
  if (rows.length > 0)
    printTable('With one second each. The best known answer is in brackets, or is 100%', rows);
}

/** Mixers are left out, because their closeness counts the other way. */
async function peers(signUps: SignUp[]): Promise<void> {
  const highs = await loadHighs();
  const methods: Record<string, (signUp: SignUp) => number[][]> = {
    Convene: conveneGroups,
    Random: randomGroups,
    Greedy: greedyGroups,
    'HiGHS, 10 s': (signUp) => highsGroups(highs, signUp, HIGHS_LIMIT_MS),
  };
  const rows = SIZES.flatMap((size) => {
    const ofSize = signUps.filter(({ request }) => request.people.length === size && !request.mix);
    return Object.entries(methods).map(([method, groupsOf]) => {
      const runs = ofSize.map((signUp) => {
        const { result, ms } = timed(() => groupsOf(signUp));
        return { ...scoreOf(signUp.input, signUp.request, result), ms };
      });
      const mean = (key: keyof (typeof runs)[0]): number => sum(runs.map((each) => each[key])) / runs.length;
      return {
        People: size,
        Method: method,
        Seated: mean('seated'),
        'Cut off': mean('cutOff'),
        Closeness: mean('closeness'),
        'CPU, ms': mean('ms'),
      };
    });
  });
  printTable('Means over the club nights, evenings and dungeons of each size', rows);
}

async function memory(): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'convene-bench-'));
  try {
    const rows = [];
    for (const size of [250, 500, 2000]) {
      const signUps = kinds.map((kind) => seededSignUp(kind, size, 1));
      const { input } = signUps[0];
      const splits = signUps.map(({ request }) => request);
      const path = join(folder, `${size}.json`);
      await writeFile(
        path,
        JSON.stringify({ ...input, free: { ...input.free }, roles: { ...input.roles }, splits }),
      );
      const { lines, peakMb } = runAfresh('split', path);
      rows.push({ People: size, 'Peak MB': peakMb, Seated: lines.map(({ seated }) => seated).join(', ') });
    }
    printTable(`One \`convene split\` process with four seeded splits: ${kinds.join(', ')}`, rows);
  } finally {
    await rm(folder, { recursive: true });
  }
}
