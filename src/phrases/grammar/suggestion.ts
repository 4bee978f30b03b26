import { clip } from '../../runtime/strings.ts';
import { unlessRefused } from './examples.ts';

/** One line of an autocomplete list. */
export interface Suggestion {
  name: string;
  value: string;
}

/** Discord's limits on a list and on each name and value in it. */
const MOST_SUGGESTIONS = 25;
export const LONGEST_FIELD = 100;

/** Labels each value, leaving out those that `label` refuses and those that repeat a label. */
export function suggest(values: readonly string[], label: (value: string) => string): Suggestion[] {
  const byName = new Map<string, Suggestion>();
  for (const value of new Set(values)) {
    if (byName.size === MOST_SUGGESTIONS) break;
    if (value === '' || value.length > LONGEST_FIELD) continue;
    const name = unlessRefused(() => clip(label(value), LONGEST_FIELD));
    if (name !== undefined && !byName.has(name)) byName.set(name, { name, value });
  }
  return [...byName.values()];
}
