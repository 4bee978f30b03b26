import { z } from 'zod';
import type { NetworkInput, Query } from '../solver/index.ts';
import { FileChecks, name, nameList, optionalId, optionalNeeds, wholeNumber } from './file-checks.ts';
import { missingData, unknownKeys } from './file-warnings.ts';
import { readJsonFile } from './json-file.ts';
import { NamedNetwork, NETWORK_FIELDS } from './named-network.ts';

export interface InstanceFile {
  /** Each person's name, by their number. */
  readonly names: string[];
  readonly network: NetworkInput;
  readonly queries: Array<{ id: string | number; query: Query }>;
  /** Things that the format allows, but that look like slips. */
  readonly warnings: string[];
}

const AT_LEAST_SPELLINGS = ['atLeast', 'at-least', 'at_least'] as const;

const query = z.looseObject(
  {
    id: optionalId,
    initiator: name,
    p: wholeNumber(1),
    atLeast: wholeNumber(1).nullish(),
    'at-least': wholeNumber(1).nullish(),
    at_least: wholeNumber(1).nullish(),
    wanted: nameList.nullish(),
    needs: optionalNeeds,
    s: wholeNumber(0),
    k: wholeNumber(0),
    m: wholeNumber(1).nullish(),
  },
  { error: 'an object with "initiator", "p", "s" and "k"' },
);

const instance = z.object(
  { ...NETWORK_FIELDS, queries: z.array(query, { error: 'a list of queries' }) },
  { error: 'an object with "edges" and "queries"' },
);

/** Reads the file that `convene solve` takes. Whatever is wrong in it is refused before any query runs. */
export async function readInstanceFile(path: string): Promise<InstanceFile> {
  const checks = new FileChecks(path);
  const data = checks.parse(instance, await readJsonFile(path));
  const people = new NamedNetwork(checks, data);

  const queries = data.queries.map((written, place) => {
    const { id, p, s, k, m } = written;
    const named = (person: string | number, ...steps: PropertyKey[]): number => {
      if (people.has(person)) return people.numberOf(person);
      throw checks.refusal(
        ['queries', place, ...steps],
        'someone named in "edges", "free" or "roles"',
        person,
      );
    };
    const initiator = named(written.initiator, 'initiator');
    const wanted = written.wanted?.map((person, index) => named(person, 'wanted', index));
    const needs = checks.needs(written.needs, 'queries', place, 'needs');
    let atLeast: number | undefined;
    for (const key of AT_LEAST_SPELLINGS) {
      const value = written[key] ?? undefined;
      if (value === undefined) continue;
      if (value > p) throw checks.refusal(['queries', place, key], `at most p, which is ${p}`, value);
      if (value !== (atLeast ?? value))
        throw checks.refusal(
          ['queries', place, key],
          `left out, as the query already asks for at least ${atLeast}`,
          value,
        );
      atLeast = value;
    }
    return {
      id: id ?? String(place + 1),
      query: { initiator, p, atLeast, wanted, needs, s, k, m: m ?? undefined },
    };
  });
  const { names, input: network } = people;
  const warnings = [
    ...unknownKeys(
      data.queries,
      query.shape,
      'a query has only id, initiator, p, atLeast, wanted, needs, s, k and m',
    ),
    ...people.warnings,
    ...missingData(
      network,
      queries.map((each) => each.query),
    ),
  ];
  return { names, network, queries, warnings };
}
