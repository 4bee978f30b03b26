import { z } from 'zod';
import { InputError } from '../runtime/input-error.ts';
import { clip, oneLine, quoted } from '../runtime/strings.ts';
import type { NetworkInput, Query, SlotRange } from '../solver/index.ts';
import { LARGEST_DISTANCE } from '../solver/model/checks.ts';
import { readJsonFile } from './json-file.ts';

export interface InstanceFile {
  /** Each person's name, by their number. */
  readonly names: string[];
  readonly network: NetworkInput;
  readonly queries: Array<{ id: string | number; query: Query }>;
  /** Things that the format allows, but that look like slips. */
  readonly warnings: string[];
}

// Each message finishes the sentence "PLACE should be …".
function wholeNumber(least: number): z.ZodNumber {
  const error = `a whole number of at least ${least}`;
  return z.number({ error }).refine((value) => Number.isInteger(value) && value >= least, { error });
}

const NAME = 'a name in quotes, or a whole number';
const name = z.union([z.string(), z.int({ error: NAME })], { error: NAME });

const DISTANCE = `a distance from 0 to ${LARGEST_DISTANCE}`;
const edge = z.tuple([name, name, z.number({ error: DISTANCE }).min(0).max(LARGEST_DISTANCE)], {
  error: 'two names and a distance, such as ["ann", "bo", 17]',
});

const slot = z.int({ error: `a slot: a whole number from 0 to ${Number.MAX_SAFE_INTEGER}` }).min(0);
const range = z
  .tuple([slot, slot], { error: 'a range of slots, such as [0, 6]' })
  .refine(([from, to]) => from <= to, { error: 'a range that does not end before it begins' });

const ranges = z.array(range, { error: 'a list of ranges, such as [[0, 6]]' });

// Not a record, which would lose someone who is called `__proto__`.
const free = z.custom<object>((value) => typeof value === 'object' && !Array.isArray(value), {
  error: 'an object such as {"ann": [[0, 6]]}',
});

const AT_LEAST_SPELLINGS = ['atLeast', 'at-least', 'at_least'] as const;

const query = z.looseObject(
  {
    id: z.union([z.string(), z.number()], { error: 'text or a number' }).nullish(),
    initiator: name,
    p: wholeNumber(1),
    atLeast: wholeNumber(1).nullish(),
    'at-least': wholeNumber(1).nullish(),
    at_least: wholeNumber(1).nullish(),
    wanted: z.array(name, { error: 'a list of names, such as ["bo", "cy"]' }).nullish(),
    s: wholeNumber(0),
    k: wholeNumber(0),
    m: wholeNumber(1).nullish(),
  },
  { error: 'an object with "initiator", "p", "s" and "k"' },
);

// Edges and ranges are parsed one by one below: parsing them here would hold a second copy of a large file.
const instance = z.object(
  {
    edges: z.array(z.unknown(), { error: 'a list of edges' }),
    slots: wholeNumber(0).nullish(),
    free: free.nullish(),
    queries: z.array(query, { error: 'a list of queries' }),
  },
  { error: 'an object with "edges" and "queries"' },
);

/** Reads the file that `convene solve` takes. Whatever is wrong in it is refused before any query runs. */
export async function readInstanceFile(path: string): Promise<InstanceFile> {
  const refusal = (place: readonly PropertyKey[], wanted: string, found: unknown): InputError => {
    const fault =
      found === undefined
        ? 'is missing'
        : `is ${quoted(typeof found === 'number' ? String(found) : JSON.stringify(found))}`;
    return new InputError(`In ${quoted(path)}, ${describePlace(place)} ${fault}. It should be ${wanted}.`);
  };
  const parse = <T>(schema: z.ZodType<T>, value: unknown, ...place: PropertyKey[]): T => {
    const parsed = schema.safeParse(value);
    if (parsed.success) return parsed.data;
    const [issue] = schema.safeParse(value, { reportInput: true }).error?.issues ?? [];
    throw refusal([...place, ...(issue?.path ?? [])], issue?.message ?? 'valid', issue?.input);
  };
  const data = parse(instance, await readJsonFile(path));

  const numbers = new Map<string, number>();
  const numberOf = (person: string | number): number => {
    const known = numbers.get(String(person));
    return known ?? numbers.set(String(person), numbers.size).size - 1;
  };
  const edges = data.edges.map((value, place) => {
    const [a, b, distance] = parse(edge, value, 'edges', place);
    return [numberOf(a), numberOf(b), distance] as const;
  });
  const slots = data.slots ?? undefined;
  const freeTime: SlotRange[][] = [];
  for (const [person, value] of Object.entries(data.free ?? {})) {
    const late = parse(ranges, value, 'free', person).findIndex(
      ([, to]) => slots !== undefined && to > slots,
    );
    if (late >= 0) throw refusal(['free', person, late], `a range within the ${slots} slots`, value[late]);
    freeTime[numberOf(person)] = value;
  }

  const queries = data.queries.map((written, place) => {
    const { id, p, s, k, m } = written;
    const named = (person: string | number, ...steps: PropertyKey[]): number => {
      const number = numbers.get(String(person));
      if (number !== undefined) return number;
      throw refusal(['queries', place, ...steps], 'someone named in "edges" or "free"', person);
    };
    const initiator = named(written.initiator, 'initiator');
    const wanted = written.wanted?.map((person, index) => named(person, 'wanted', index));
    let atLeast: number | undefined;
    for (const key of AT_LEAST_SPELLINGS) {
      const value = written[key] ?? undefined;
      if (value === undefined) continue;
      if (value > p) throw refusal(['queries', place, key], `at most p, which is ${p}`, value);
      if (value !== (atLeast ?? value))
        throw refusal(
          ['queries', place, key],
          `left out, as the query already asks for at least ${atLeast}`,
          value,
        );
      atLeast = value;
    }
    return { id: id ?? String(place + 1), query: { initiator, p, atLeast, wanted, s, k, m: m ?? undefined } };
  });
  const names = [...numbers.keys()];
  return {
    names,
    network: { people: names.length, edges, slots, free: freeTime },
    queries,
    warnings: [...unknownKeys(data.queries), ...lookalikes(names)],
  };
}

function unknownKeys(queries: readonly object[]): string[] {
  const keys = new Set(queries.flatMap((each) => Object.keys(each)));
  const unknown = [...keys].filter((key) => !Object.hasOwn(query.shape, key));
  if (unknown.length === 0) return [];
  return [
    `Ignoring ${unknown.map(quoted).join(', ')}: a query has only id, initiator, p, atLeast, wanted, s, k and m.`,
  ];
}

/** Names are compared exactly, so a stray capital or space makes a second person. One example is enough. */
function lookalikes(names: readonly string[]): string[] {
  const seen = new Map<string, string>();
  for (const person of names) {
    const plain = person
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s|\.$/g, '');
    const other = seen.get(plain);
    if (other !== undefined) {
      const [a, b] = [other, person].map((each) => quoted(JSON.stringify(each)));
      return [`${a} and ${b} count as two people. If they are one, spell them with the same characters.`];
    }
    seen.set(plain, person);
  }
  return [];
}

/** Writes a path as JavaScript would: `edges[3][2]`, `free["ann"][0]`, `queries[0].p`. */
function describePlace([section, ...steps]: readonly PropertyKey[]): string {
  if (section === undefined) return 'the top level';
  const written = steps.map((step) => {
    if (typeof step === 'number') return `[${step}]`;
    return section === 'free' ? `["${clip(oneLine(String(step)), 40)}"]` : `.${String(step)}`;
  });
  return String(section) + written.join('');
}
