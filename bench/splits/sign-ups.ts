import { readdir, readFile } from 'node:fs/promises';
import { readSplitFile } from '../../src/cli/split-file.ts';
import type { NetworkInput, SlotRange, SplitRequest, SplitScore } from '../../src/solver/index.ts';
import { Random } from '../../src/solver/model/random.ts';
import { community, type Edge } from '../solver/community.ts';
import { TOWN } from '../solver/suites.ts';

export interface SignUp {
  name: string;
  input: NetworkInput & { edges: Edge[] };
  request: SplitRequest;
  /** The best answer that another solver found. */
  known?: SplitScore;
}

const EVENINGS = 10;

export const KINDS = {
  club: { sizes: [4, 5] },
  evenings: { sizes: [4, 5], m: 1 },
  dungeon: { sizes: [5, 5], needs: { tank: 1, healer: 1, damage: 3 } },
  mixer: { sizes: [3, 4], mix: true },
} satisfies Record<string, Omit<SplitRequest, 'people'>>;

export type Kind = keyof typeof KINDS;

/** Each `NAME.json` in the folder has splits, and `NAME.answers.json` has their best known scores. */
export async function readSharedSignUps(folder: string): Promise<SignUp[]> {
  const signUps: SignUp[] = [];
  for (const answers of (await readdir(folder)).filter((file) => file.endsWith('.answers.json')).sort()) {
    const graph = answers.replace('.answers.json', '');
    const known = JSON.parse(await readFile(`${folder}/${answers}`, 'utf8'));
    const { network, splits } = await readSplitFile(`${folder}/${graph}.json`);
    const input = network as SignUp['input'];
    for (const { id, request } of splits)
      signUps.push({ name: `${graph} ${id}`, input, request, known: known[id] });
  }
  return signUps;
}

/** People from overlapping clubs, of whom one in seven is a newcomer with no ties. Each is free on three evenings. */
export function seededSignUp(kind: Kind, size: number, seed: number): SignUp {
  const random = new Random(seed);
  const people = Array.from({ length: size }, (_, person) => person);
  const regulars = size - Math.round(size / 7);
  const { edges } = community({ ...TOWN, people: regulars, degree: Math.min(12, size / 5), days: 0, seed });
  const free = people.map(() =>
    shuffled([...Array(EVENINGS).keys()], random)
      .slice(0, 3)
      .map((evening): SlotRange => [evening, evening + 1]),
  );
  const roles = people.map(() => {
    const held = ['tank', 'healer'].filter(() => random.next() < 0.23);
    return held.length === 0 || random.next() < 0.75 ? [...held, 'damage'] : held;
  });
  const apart = shuffled(edges, random)
    .slice(0, Math.ceil(size / 12))
    .map(([a, b]) => [a, b] as const);
  return {
    name: `seeded ${kind}-${size}`,
    input: { people: size, edges, slots: EVENINGS, free, roles },
    request: { people, apart, ...KINDS[kind] },
  };
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  return items
    .map((item) => ({ item, order: random.next() }))
    .sort((a, b) => a.order - b.order)
    .map(({ item }) => item);
}
