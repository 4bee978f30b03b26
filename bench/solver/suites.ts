import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createNetwork, type Network, type NetworkInput } from '../../src/solver/index.ts';
import type { PaperQuery } from '../../src/solver/reference/instance.ts';
import { type KnownAnswer, readSharedInstance, SHARED_GRAPHS } from '../../test/solver/shared-instances.ts';
import { sharedPath } from '../../test/support/shared-data.ts';
import { type CommunityShape, community, seededRandom } from './community.ts';

export type Shape = Omit<PaperQuery, 'initiator'>;

/** A network with its queries, in memory and as an instance file. */
export interface Suite {
  name: string;
  path: string;
  input: NetworkInput;
  network: Network;
  queries: Array<{ id: string | number; query: PaperQuery }>;
  known: Record<string, KnownAnswer>;
}

export const SHAPES: readonly Shape[] = [
  { p: 4, s: 1, k: 0, m: 4 },
  { p: 6, s: 1, k: 2, m: 4 },
  { p: 6, s: 2, k: 1, m: 6 },
  { p: 8, s: 1, k: 2, m: 2 },
  { p: 8, s: 2, k: 2, m: 4 },
  { p: 8, s: 2, k: 3 },
  { p: 10, s: 2, k: 3, m: 4 },
  { p: 11, s: 1, k: 2 },
  { p: 12, s: 2, k: 4, m: 4 },
  { p: 12, s: 3, k: 5, m: 6 },
  { p: 16, s: 2, k: 6, m: 4 },
  { p: 20, s: 2, k: 10, m: 4 },
];

/** About as large as the paper's real network, with two weeks of half-hour slots. */
export const TOWN: CommunityShape = {
  people: 200,
  degree: 30,
  days: 14,
  slotsPerDay: 48,
  appointments: 6,
  seed: 1,
};

/** A busy server of loose rooms, whose members have full calendars. */
export const CROWD: CommunityShape = {
  ...TOWN,
  people: 1500,
  degree: 40,
  appointments: 8,
  seed: 3,
  crowded: true,
};

/** The queries on which the engine is compared with the paper's algorithm. */
export function isDemanding({ p, s }: Shape): boolean {
  return s >= 2 && p >= 8 && p <= 16;
}

/** Seeded initiators who know enough people for the answer not to be plain at a glance. */
export function pickInitiators(
  { people, graph }: Network,
  leastDegree: number,
  count: number,
  seed: number,
): number[] {
  const everyone = Array.from({ length: people }, (_, person) => person);
  const eligible = everyone.filter((v) => graph.offsets[v + 1] - graph.offsets[v] >= leastDegree);
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => eligible[Math.floor(random() * eligible.length)]);
}

/** Two seeded networks, whose files go into `folder`, and the real ones where they are present. */
export async function loadSuites(folder: string): Promise<Suite[]> {
  const suites = [await seededSuite(TOWN, folder), await seededSuite({ ...TOWN, people: 12_800 }, folder)];
  const shared = sharedPath('data/stgq');
  if (!shared) return suites;
  for (const name of SHARED_GRAPHS) {
    const { path, network, queries, known } = await readSharedInstance(shared, name);
    suites.push({ name, path, input: network, network: createNetwork(network), queries, known });
  }
  return suites;
}

async function seededSuite(shape: CommunityShape, folder: string): Promise<Suite> {
  const name = `seeded-${shape.people}`;
  const input = community(shape);
  const network = createNetwork(input);
  const queries = SHAPES.flatMap((each, seed) =>
    pickInitiators(network, each.p, 2, seed).map((initiator, i) => ({
      id: `${seed}-${i}`,
      query: { ...each, initiator },
    })),
  );
  const path = join(folder, `${name}.json`);
  const file = {
    ...input,
    free: { ...input.free },
    queries: queries.map(({ id, query }) => ({ id, ...query })),
  };
  await writeFile(path, JSON.stringify(file));
  return { name, path, input, network, queries, known: {} };
}
