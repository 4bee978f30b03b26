import { z } from 'zod';
import type { NetworkInput, SlotRange } from '../solver/index.ts';
import { LARGEST_DISTANCE } from '../solver/model/checks.ts';
import { type FileChecks, name, objectLike, wholeNumber } from './file-checks.ts';
import { lookalikes, warningAbout } from './file-warnings.ts';

const DISTANCE = `a distance from 0 to ${LARGEST_DISTANCE}`;
const edge = z.tuple([name, name, z.number({ error: DISTANCE }).min(0).max(LARGEST_DISTANCE)], {
  error: 'two names and a distance, such as ["ann", "bo", 17]',
});

const slot = z.int({ error: `a slot: a whole number from 0 to ${Number.MAX_SAFE_INTEGER}` }).min(0);
const range = z
  .tuple([slot, slot], { error: 'a range of slots, such as [0, 6]' })
  .refine(([from, to]) => from <= to, { error: 'a range that does not end before it begins' });
const ranges = z.array(range, { error: 'a list of ranges, such as [[0, 6]]' });
const roleList = z.array(name, { error: 'a list of roles, such as ["tank", "damage"]' });

// Edges and ranges are parsed one by one below: parsing them here would hold a second copy of a large file.
export const NETWORK_FIELDS = {
  edges: z.array(z.unknown(), { error: 'a list of edges' }),
  slots: wholeNumber(0).nullish(),
  free: objectLike('{"ann": [[0, 6]]}').nullish(),
  roles: objectLike('{"ann": ["tank"]}').nullish(),
};

type NetworkFields = z.infer<z.ZodObject<typeof NETWORK_FIELDS>>;

/** The `edges`, `slots`, `free` and `roles` of a file. It gives each name the number that the solver goes by. */
export class NamedNetwork {
  readonly #numbers = new Map<string, number>();
  readonly #input: Omit<NetworkInput, 'people'>;
  /** The names that have so far appeared only in `free` or `roles`. */
  readonly #strays = new Set<string>();

  constructor(checks: FileChecks, data: NetworkFields) {
    const edges = data.edges.map((value, place) => {
      const [a, b, distance] = checks.parse(edge, value, 'edges', place);
      return [this.numberOf(a), this.numberOf(b), distance] as const;
    });
    const slots = data.slots ?? undefined;
    const free: SlotRange[][] = [];
    for (const [person, value] of Object.entries(data.free ?? {})) {
      const late = checks
        .parse(ranges, value, 'free', person)
        .findIndex(([, to]) => slots !== undefined && to > slots);
      if (late >= 0)
        throw checks.refusal(['free', person, late], `a range within the ${slots} slots`, value[late]);
      free[this.#numberOfKey(person)] = value;
    }
    const roles: string[][] = [];
    for (const [person, value] of Object.entries(data.roles ?? {}))
      roles[this.#numberOfKey(person)] = checks.parse(roleList, value, 'roles', person).map(String);
    this.#input = { edges, slots, free, roles };
  }

  /** Each person's name, by their number. */
  get names(): string[] {
    return [...this.#numbers.keys()];
  }

  get input(): NetworkInput {
    return { people: this.#numbers.size, ...this.#input };
  }

  /** Read this once the queries or splits have been numbered, since a name in one of those is no stray. */
  get warnings(): string[] {
    const strays = warningAbout(
      this.#strays,
      (list) => `Named only in "free" or "roles": ${list}. Check the spelling.`,
    );
    // A lookalike is the more exact hint, so it comes first.
    return [...lookalikes(this.names), ...strays];
  }

  has(person: string | number): boolean {
    return this.#numbers.has(String(person));
  }

  /** A new name gets the next number. */
  numberOf(person: string | number): number {
    const key = String(person);
    this.#strays.delete(key);
    return this.#numbers.get(key) ?? this.#numbers.set(key, this.#numbers.size).size - 1;
  }

  /** Numbers a key of `free` or `roles`. */
  #numberOfKey(person: string): number {
    const known = this.#numbers.get(person);
    if (known !== undefined) return known;
    const number = this.numberOf(person);
    this.#strays.add(person);
    return number;
  }
}
