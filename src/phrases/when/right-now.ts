import { refusal } from '../../text/refusal.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { tidy } from '../grammar/scanner.ts';
import { readLength } from './length.ts';
import type { Schedule, ScheduleContext, TypedSchedule } from './schedule.ts';
import { DEFAULT_MINUTES, type When } from './starts.ts';

/** Without accents, in English, German, Spanish, French and Portuguese. No word means anything else in another. */
const NOW_WORDS = [
  '(?:right |starting )?now|rn|right away|straight away|immediately|at once',
  '(?:ab )?jetzt(?: sofort| gleich)?|(?:ab )?sofort',
  '(?:justo )?ahora(?: mismo)?|ahorita|ya(?: mismo)?',
  '(?:la |des )?maintenant|tout de suite|immediatement',
  'agora(?: mesmo)?|ja',
].join('|');
const LONGEST_TEXT = 60;
const NOW = new RegExp(`^(?:${NOW_WORDS})(?:,? (?:for|fur|por|durante|pendant|pour) (?<length>.+))?\\.?$`);

function matchNow(text: string): RegExpExecArray | null {
  return text.length > LONGEST_TEXT ? null : NOW.exec(tidy(text).normalize('NFD').replace(/\p{M}/gu, ''));
}

export function saysNow(text: string): boolean {
  return matchNow(text) !== null;
}

/** A start at this moment, if that is what the text asks for, as in "now" or "now for an hour". */
export function readRightNow(
  typed: TypedSchedule,
  { now, zone, locale }: ScheduleContext,
): Schedule | undefined {
  const match = matchNow(typed.when ?? '');
  if (!match) return undefined;
  const typedLength = typed.duration?.trim() || match.groups?.length;
  const length = typedLength ? readLength(typedLength, locale) : undefined;
  if (length?.wholeDays) throw refusal('phrase-days-begun');
  const { day, minute } = wallClock(zone, now);
  const when: When = {
    startWindows: [[now, now + 1]],
    fixed: true,
    minutes: length?.minutes ?? DEFAULT_MINUTES,
    reading: { kind: 'exact', day: { day, withYear: false }, minute },
    namesTime: true,
    namesDay: true,
  };
  return { when };
}
