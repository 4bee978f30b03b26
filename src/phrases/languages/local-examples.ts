import { calendarNames, nearDayNames } from './calendar-names.ts';
import type { Vocabulary } from './vocabulary.ts';

/** An example made for the occasion, such as "today 23:30" or "Sun 28 Mar 03:30", in another language. */
export function localExample(example: string, { code, completions }: Vocabulary): string {
  const english = [...calendarNames('en', 'short'), ...nearDayNames('en'), 'evening'];
  const local = [...calendarNames(code, 'long'), ...nearDayNames(code), completions.endings[0]];
  return example.replace(/[a-z]+/gi, (word) => local[english.indexOf(word)] ?? word);
}
