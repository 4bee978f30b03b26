import type { Interval } from '../../runtime/interval.ts';
import { VOCABULARIES, vocabularyOf } from '../languages/languages.ts';
import { unaccented } from '../languages/spelling.ts';
import type { TitlePart, Vocabulary } from '../languages/vocabulary.ts';

export type PartName = TitlePart;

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
  { name: 'afternoon', starts: [14, 16.5], words: /\b(afternoons?|matinee|picnics?)\b/ },
  { name: 'morning', starts: [9, 11], words: /\bmornings?\b/ },
  { name: 'evening', starts: [18.5, 21], words: /\b(evenings?|drinks|pub|cocktails)\b/ },
];

/** By English and the member's language. If that is unknown or English, any language counts where English says nothing. */
export function partImpliedBy(title: string, locale?: string): ImpliedPart | undefined {
  const plain = unaccented(title);
  const saidIn = ({ titleWords }: Vocabulary, name: PartName): boolean =>
    titleWords[name]?.test(plain) ?? false;
  const own = vocabularyOf(locale);
  const found = PARTS.find(({ name, words }) => words.test(plain) || (own && saidIn(own, name)));
  if (found || own) return found;
  return PARTS.find(({ name }) => VOCABULARIES.some((vocabulary) => saidIn(vocabulary, name)));
}
