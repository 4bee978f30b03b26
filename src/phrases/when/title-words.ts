import type { Interval } from '../../runtime/interval.ts';

export type PartName =
  'breakfast' | 'brunch' | 'lunch' | 'dinner' | 'night' | 'evening' | 'afternoon' | 'morning';

/** A part of the day that a title implies. `starts` are the hours at which such a thing begins, both ends included. */
export interface ImpliedPart {
  name: PartName;
  starts: Interval;
}

/** The first that matches counts, so "Friday night dinner" is a dinner. */
const PARTS: readonly (ImpliedPart & { words: RegExp })[] = [
  { name: 'brunch', starts: [10, 11.5], words: /\bbrunch(es)?\b/ },
  { name: 'dinner', starts: [18.5, 20], words: /\b(dinners?|suppers?)\b/ },
  { name: 'lunch', starts: [12, 13.5], words: /\blunch(es|eon|time)?\b/ },
  { name: 'night', starts: [19, 21], words: /\b(game|movie|film|quiz|date)?nights?\b|\bnite\b/ },
  { name: 'breakfast', starts: [8, 9.5], words: /\b(breakfasts?|brekk(ie|y))\b/ },
  { name: 'afternoon', starts: [14, 16.5], words: /\b(afternoons?|matin[eé]e)\b/ },
  { name: 'morning', starts: [9, 11], words: /\bmornings?\b/ },
  { name: 'evening', starts: [18.5, 21], words: /\b(evenings?|drinks|pub|cocktails)\b/ },
];

export function partImpliedBy(title: string): ImpliedPart | undefined {
  const lowered = title.toLowerCase();
  return PARTS.find(({ words }) => words.test(lowered));
}
