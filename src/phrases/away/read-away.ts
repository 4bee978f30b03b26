import { type AwayRange, joinAway } from '../../members/away.ts';
import { message } from '../../text/message.ts';
import { refusal } from '../../text/refusal.ts';
import { toIsoDate } from '../../time/day.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { inAnyLanguage } from '../grammar/any-language.ts';
import { respell } from '../grammar/chat-spelling.ts';
import { readOrAdvise } from '../grammar/examples.ts';
import type { DateContext } from '../grammar/period.ts';
import { TO, tidy } from '../grammar/scanner.ts';
import { WEEKDAY, weekdayNumber } from '../grammar/weekdays.ts';
import { MONTH } from '../grammar/written-date.ts';
import { unaccented } from '../languages/spelling.ts';
import { layOut, type Setting } from './lay-out.ts';
import { readOneRun } from './one-run.ts';
import { splitCycle, withSharedWords } from './own-words.ts';
import { selectionsOf } from './selections.ts';
import { readStretch } from './stretch.ts';
import { readTerms } from './terms.ts';

const RUN_IN_WEEK = new RegExp(`\\b(${WEEKDAY}) ?${TO} ?(${WEEKDAY}) ((?:this|next) week)\\b`, 'g');

/** After a date, the first half of "2200-0600" would pass for its year. */
const FOUR_FIGURES = /\b([0-2]\d)([0-5][05]) ?- ?([0-2]\d)([0-5][05])\b/g;

/** "Mon-fri next week" lies within that week, where "fri-mon next week" only ends in it. */
function withWeekFirst(text: string): string {
  return text.replace(RUN_IN_WEEK, (run, first, last, week) =>
    weekdayNumber(first) < weekdayNumber(last) ? `${week} ${first}-${last}` : run,
  );
}

const SAYS_HOW_LONG = new RegExp(`\\b(?:every|each|next|for|${MONTH})\\b|\\d[/-]\\d+[/-]|\\d/`);

/** In usual hours "all week" is every week. Here it is one, unless the text says for how long. */
function withOneWeek(text: string): string {
  return text
    .replace(/^all (?:of )?(?=(?:this|next) (?:week|month)\b)/, '')
    .replace(/^all (week|month)\b/, (all, unit) => (SAYS_HOW_LONG.test(text) ? all : `this ${unit}`));
}

/** Reads text that is in the grammar's words. */
function read(words: string, context: DateContext, setting: Setting): AwayRange[] {
  const text = withWeekFirst(withOneWeek(respell(words))).replace(FOUR_FIGURES, '$1:$2-$3:$4');
  if (!setting.cycle) {
    const period = readOneRun(text, context);
    if (period) return layOut([{ period, times: [] }], setting);
    const stretch = readStretch(text, context);
    if (stretch) return stretch;
  }
  return layOut(selectionsOf(readTerms(text, context)), setting);
}

/** The absences in a run of days, a list, hours or a pattern. Days that have already gone are left out. */
export function readAway(
  text: string,
  { now, zone, locale }: { now: number; zone: string; locale?: string | undefined },
): AwayRange[] {
  const today = wallClock(zone, now).day;
  const usual = message('phrase-try-away', { from: toIsoDate(today + 7), to: toIsoDate(today + 14) });
  return readOrAdvise(text, { usual, option: 'dates', locale }, (typed) => {
    const plain = unaccented(tidy(typed));
    const { cycle, rest } = splitCycle(plain);
    const shared = withSharedWords(rest);
    if (cycle && shared === '') throw refusal('phrase-away-needs-start', { text: typed });
    return inAnyLanguage(shared === plain ? typed : shared, locale, (words, order) =>
      joinAway(read(words, { today, locale: order }, { today, text: typed, cycle })),
    );
  });
}
