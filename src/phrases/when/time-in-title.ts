import { unlessRefused } from '../grammar/examples.ts';
import { tidy } from '../grammar/scanner.ts';
import { WEEKDAY } from '../grammar/weekdays.ts';
import { WEEKDAY as FULL_WEEKDAY, MONTH } from '../languages/english-names.ts';
import { VOCABULARIES } from '../languages/languages.ts';
import { translate } from '../languages/translate.ts';
import { readSchedule, type Schedule, type ScheduleContext } from './schedule.ts';

/** A title with its time taken out. `when` is the words that were taken, which `readSchedule` reads. */
export interface TitleWithTime {
  title: string;
  when: string;
  schedule: Schedule;
}

const MOST_WORDS = 9;
const CLOCK = /\d ?[ap]m\b|\b(?:1[3-9]|2[0-3])(?:[:h]| hrs)|oclock|\b(?:at|around) (?:\d|noon)/;
const DAY_AND_CLOCK = new RegExp(`\\b(?:${WEEKDAY}|today|tomorrow) \\d+(?:[:h]| hrs)`);
const NEAR_DAY = /\b(?:today|tonight|tomorrow)\b/;
const PLACED_DAY = new RegExp(
  `\\b(?:on|this|next|coming|every(?: other)?) (?:${WEEKDAY}|weekend|week|month)s?\\b|` +
    `\\b${FULL_WEEKDAY} (?:morning|afternoon|evening|night)$|\\d(?:st|nd|rd|th)? ${MONTH}\\b|\\bon ${MONTH} \\d`,
);
const ANY_DAY = new RegExp(`\\b(?:${FULL_WEEKDAY}|${MONTH}|today|tonight|tomorrow)s?\\b|\\d/\\d`);
/** These belong to the title, as in "Movie night", "Mario Kart 8" and "Edge of tomorrow". */
const TITLE_WORD_FIRST =
  /^(?:of|the|and|or|free|in the|dinner|lunch\w*|brunch|night|evening|eve|morning|afternoon|day|weekend|week)\b/;
const FIGURE_FIRST = new RegExp(`^\\d+ (?![ap]m|hrs|oclock|(?:of )?${MONTH})`);
const MONTH_FIRST = new RegExp(`^${MONTH}(?! \\d)`);
const TRIMMINGS = /^[\s,;:@|(–—-]+|[\s,;:@|(–—-]+$/g;

/** The words as they stand, and as each language that has them all would put them. */
function versionsOf(words: string): string[] {
  const typed = tidy(words);
  const translations = VOCABULARIES.map((vocabulary) => translate(typed, vocabulary));
  return [typed, ...translations.filter(({ unknown }) => unknown.length === 0).map(({ text }) => text)];
}

function isEvident(words: string, needsClock: boolean): boolean {
  const versions = versionsOf(words);
  const some = (pattern: RegExp): boolean => versions.some((version) => pattern.test(version));
  if (some(TITLE_WORD_FIRST) || some(FIGURE_FIRST)) return false;
  if (some(CLOCK) || some(DAY_AND_CLOCK)) return true;
  // Capitals mark a name, as in "Saturday Night" or "Tomorrow Never Dies".
  if (needsClock || !/^[\p{Ll}\d]/u.test(words)) return false;
  // "El viernes" and "na sexta" lose their article in translation, while "taco tuesday" has none.
  const hasArticle = words.includes(' ') && some(new RegExp(`^${FULL_WEEKDAY}$`));
  return hasArticle || some(NEAR_DAY) || some(PLACED_DAY);
}

/** Finds the time at either end of "Board games on Friday at 7pm". A name such as "Friday Night Magic" has none. */
export function timeInTitle(typed: string, context: ScheduleContext): TitleWithTime | undefined {
  const words = typed.trim().split(/\s+/);
  for (let count = Math.min(MOST_WORDS, words.length - 1); count > 0; count--) {
    const splits = [
      { rest: words.slice(0, -count), taken: words.slice(-count), needsClock: false },
      { rest: words.slice(count), taken: words.slice(0, count), needsClock: true },
    ];
    for (const { rest, taken, needsClock } of splits) {
      const [title = '', when = ''] = [rest, taken].map((some) => some.join(' ').replace(TRIMMINGS, ''));
      if (title === '' || !isEvident(when, needsClock)) continue;
      // "Friday 7pm dinner" keeps its dinner.
      if (needsClock && versionsOf(taken.at(-1) ?? '').some((word) => TITLE_WORD_FIRST.test(word))) continue;
      const schedule = unlessRefused(() => readSchedule({ when }, { ...context, title }));
      if (!schedule) continue;
      // In "on 31 February at 7pm" the figure is part of the date, although no such date exists.
      if (/\d$/.test(title) && versionsOf(when).some((one) => MONTH_FIRST.test(one))) return undefined;
      // A day that stays in the title would be ignored, and the time put on some other day.
      const dayIsLeft = rest.some(
        (word) => word.length > 3 && versionsOf(word).some((one) => ANY_DAY.test(one)),
      );
      const dayIsTaken = versionsOf(when).some((one) => ANY_DAY.test(one) || PLACED_DAY.test(one));
      if (!dayIsLeft || dayIsTaken) return { title, when: when.replace(/\)$/, ''), schedule };
    }
  }
  return undefined;
}
