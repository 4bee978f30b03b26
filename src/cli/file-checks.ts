// What the files of `solve` and `split` have in common. Each error finishes the sentence "It should be …".
import { z } from 'zod';
import { InputError } from '../runtime/input-error.ts';
import { clip, oneLine, quoted } from '../runtime/strings.ts';
import type { Needs } from '../solver/index.ts';
import { MOST_ROLES } from '../solver/model/needs.ts';

/** The keys that lead from the top of a file to one value. */
export type Place = readonly PropertyKey[];

export function wholeNumber(least: number): z.ZodNumber {
  const error = `a whole number of at least ${least}`;
  return z.number({ error }).refine((value) => Number.isInteger(value) && value >= least, { error });
}

/** An object with any keys. `z.record` would lose a person or a role that is called `__proto__`. */
export function objectLike(example: string): z.ZodType<object> {
  return z.custom<object>((value) => typeof value === 'object' && !Array.isArray(value), {
    error: `an object such as ${example}`,
  });
}

const NAME = 'a name in quotes, or a whole number';
export const name = z.union([z.string(), z.int({ error: NAME })], { error: NAME });
export const nameList = z.array(name, { error: 'a list of names, such as ["bo", "cy"]' });
export const optionalId = z.union([z.string(), z.number()], { error: 'text or a number' }).nullish();
export const optionalNeeds = objectLike('{"tank": 1, "damage": 2}').nullish();

/** Checks the values in one file. A bad value is refused in one line, which gives its place and what belongs there. */
export class FileChecks {
  readonly #path: string;

  constructor(path: string) {
    this.#path = path;
  }

  parse<T>(schema: z.ZodType<T>, value: unknown, ...place: Place): T {
    const parsed = schema.safeParse(value);
    if (parsed.success) return parsed.data;
    const [issue] = schema.safeParse(value, { reportInput: true }).error?.issues ?? [];
    throw this.refusal([...place, ...(issue?.path ?? [])], issue?.message ?? 'valid', issue?.input);
  }

  needs(written: object | null | undefined, ...place: Place): Needs | undefined {
    if (!written) return undefined;
    const entries = Object.entries(written);
    this.atMost(MOST_ROLES, entries.length, 'roles', ...place);
    for (const [role, count] of entries) this.parse(wholeNumber(0), count, ...place, role);
    return written as Needs;
  }

  atMost(most: number, count: number, things: string, ...place: Place): void {
    if (count > most) throw this.#error(place, `has ${count} ${things}. It should have at most ${most}`);
  }

  refusal(place: Place, wanted: string, found: unknown): InputError {
    const shown = typeof found === 'number' ? String(found) : JSON.stringify(found);
    return this.#error(
      place,
      `is ${found === undefined ? 'missing' : quoted(shown)}. It should be ${wanted}`,
    );
  }

  #error(place: Place, fault: string): InputError {
    return new InputError(`In ${quoted(this.#path)}, ${describePlace(place)} ${fault}.`);
  }
}

/** Writes a place as JavaScript would: `edges[3][2]`, `free["ann"][0]`, `queries[0].p`. */
function describePlace(place: Place): string {
  if (place.length === 0) return 'the top level';
  const steps = place.map((step, depth) => {
    if (typeof step === 'number') return `[${step}]`;
    if (depth === 0) return String(step);
    const isChosenByUser = ['free', 'roles', 'needs'].includes(String(place[depth - 1]));
    return isChosenByUser ? `["${clip(oneLine(String(step)), 40)}"]` : `.${String(step)}`;
  });
  return steps.join('');
}
