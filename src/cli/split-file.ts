import { z } from 'zod';
import { MOST_TO_SPLIT, type SplitRequest } from '../solver/index.ts';
import { FileChecks, name, nameList, optionalId, optionalNeeds, wholeNumber } from './file-checks.ts';
import { missingData, unknownKeys, warningAbout } from './file-warnings.ts';
import type { InstanceFile } from './instance-file.ts';
import { readJsonFile } from './json-file.ts';
import { NamedNetwork, NETWORK_FIELDS } from './named-network.ts';

export interface SplitFile extends Omit<InstanceFile, 'queries'> {
  readonly splits: Array<{ id: string | number; request: SplitRequest }>;
}

const SIZES = 'the fewest and then the most people in a group, such as [4, 5]';
const pair = z.tuple([name, name], { error: 'a pair of names, such as ["ann", "bo"]' });

const split = z.looseObject(
  {
    id: optionalId,
    people: nameList,
    sizes: z
      .tuple([wholeNumber(1), wholeNumber(1)], { error: SIZES })
      .refine(([least, most]) => least <= most, { error: SIZES }),
    apart: z.array(pair, { error: 'a list of pairs, such as [["ann", "bo"]]' }).nullish(),
    m: wholeNumber(1).nullish(),
    needs: optionalNeeds,
    mix: z.boolean({ error: 'true or false' }).nullish(),
  },
  { error: 'an object with "people" and "sizes"' },
);

const file = z.object(
  {
    ...NETWORK_FIELDS,
    edges: NETWORK_FIELDS.edges.nullish(),
    splits: z.array(split, { error: 'a list of splits' }),
  },
  { error: 'an object with "edges" and "splits"' },
);

/** Reads the file that `convene split` takes. Whatever is wrong in it is refused before any split runs. */
export async function readSplitFile(path: string): Promise<SplitFile> {
  const checks = new FileChecks(path);
  const data = checks.parse(file, await readJsonFile(path));
  const named = new NamedNetwork(checks, { ...data, edges: data.edges ?? [] });

  const repeated: string[] = [];
  const signUps = data.splits.map((written, place) => {
    const people = new Set<number>();
    for (const person of written.people) {
      if (people.has(named.numberOf(person))) repeated.push(String(person));
      people.add(named.numberOf(person));
    }
    checks.atMost(MOST_TO_SPLIT, people.size, 'people', 'splits', place, 'people');
    return [...people];
  });
  const unknown = data.splits
    .flatMap(({ apart }) => apart?.flat() ?? [])
    .filter((person) => !named.has(person));
  const splits = data.splits.map(({ id, sizes, apart, m, needs, mix }, place) => ({
    id: id ?? String(place + 1),
    request: {
      people: signUps[place] as number[],
      sizes,
      apart: apart?.map(([a, b]) => [named.numberOf(a), named.numberOf(b)] as const),
      m: m ?? undefined,
      needs: checks.needs(needs, 'splits', place, 'needs'),
      mix: mix ?? false,
    },
  }));

  const { names, input: network } = named;
  const warnings = [
    ...(data.edges ? [] : ['The file has no "edges", so everyone counts as a stranger.']),
    ...unknownKeys(data.splits, split.shape, 'a split has only id, people, sizes, apart, m, needs and mix'),
    ...named.warnings,
    ...warningAbout(
      unknown.map(String),
      (list) => `Named in "apart" but nowhere else: ${list}. Check the spelling.`,
    ),
    ...warningAbout(repeated, (list) => `Named more than once in "people", and counted once: ${list}.`),
    ...missingData(
      network,
      splits.map(({ request }) => request),
    ),
  ];
  return { names, network, splits, warnings };
}
