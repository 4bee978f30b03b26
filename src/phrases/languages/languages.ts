import { french } from './french.ts';
import { german } from './german.ts';
import { portuguese } from './portuguese.ts';
import { spanish } from './spanish.ts';
import type { Vocabulary } from './vocabulary.ts';

/** The languages that are read besides English. */
export const VOCABULARIES: readonly Vocabulary[] = [german, spanish, french, portuguese];

export function vocabularyOf(locale: string | undefined): Vocabulary | undefined {
  return VOCABULARIES.find(({ code }) => code === locale?.split('-')[0]);
}
