import type { MatchingDeps } from '../../matching/deps.ts';
import { noteLook } from '../../matching/disclosure.ts';
import { groupTime } from '../../matching/group-time.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import { readPlace, readTitle, readWords } from '../../matching/read-request.ts';
import type { PlanRequest } from '../../matching/request.ts';
import { spanOf } from '../../matching/windows.ts';
import { unlessRefused } from '../../phrases/grammar/examples.ts';
import { readDuration } from '../../phrases/when/duration.ts';
import { readWhen } from '../../phrases/when/when.ts';
import type { Message } from '../../text/message.ts';
import { Refusal, refusal } from '../../text/refusal.ts';
import { toIsoDate } from '../../time/day.ts';
import { instantOf, wallClock } from '../../time/wall-clock.ts';
import { requireActive } from '../rules/answers.ts';
import type { Edits } from '../rules/editing.ts';
import { edit } from '../rules/editing.ts';
import type { Plan } from '../rules/plan.ts';
import { guestIds } from '../rules/seating.ts';
import { beingChanged } from '../rules/times.ts';
import type { AskingDeps } from './asking.ts';
import { changeAndShow } from './changing.ts';

export const LONGEST_NOTE = 300;
/** The form's own date before "8:30". A comma keeps the two from being read as one 24-hour stamp. */
const DATE_BEFORE_SPOKEN_TIME = /^(\d{4}-\d\d-\d\d) (?=[1-9]:)/;
const DAWN_MINUTE = 5 * 60;
const NOON_MINUTE = 12 * 60;
const EVENING_MINUTE = 17 * 60;

/** What was typed into the form. `time` and `length` are absent where they were left as they were. */
export interface TypedEdits {
  words?: { what: string; note: string } & Pick<PlanRequest, 'where' | 'whereChannel'>;
  time?: string | undefined;
  length?: string | undefined;
}

export interface Editor {
  userId: string;
  zone: string;
  locale: string;
}

export interface Edited {
  plan: Plan;
  /** Why parts of the form could not be used. The other parts are saved all the same. */
  problems: Message[];
}

export async function editPlan(
  deps: AskingDeps,
  plan: Plan,
  typed: TypedEdits,
  editor: Editor,
): Promise<Edited> {
  const problems: Message[] = [];
  const orNoted = async <T>(read: () => T | Promise<T>): Promise<T | undefined> => {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push(error.reason);
      return undefined;
    }
  };
  const { words, time, length } = typed;
  const minutes = length === undefined ? undefined : await orNoted(() => readDuration(length, editor.locale));
  const timing = time === undefined ? undefined : await orNoted(() => readTime(deps, plan, time, editor));
  const edits: Edits = {
    words: words && {
      what: (await orNoted(() => readTitle(words.what))) ?? plan.request.what,
      ...((await orNoted(() => ({ where: readPlace(words.where), whereChannel: words.whereChannel }))) ?? {
        where: plan.request.where,
        whereChannel: plan.request.whereChannel,
      }),
      note: ((await orNoted(() => readWords(words.note, LONGEST_NOTE))) ?? plan.request.note) || undefined,
    },
    start: timing?.start,
    minutes: minutes ?? timing?.minutes,
  };
  const edited = await changeAndShow(deps, plan, (current, context) => {
    if (edits.start !== undefined || edits.minutes !== undefined) requireActive(current);
    edit(current, edits, editor.userId, context);
  });
  return { plan: edited, problems };
}

/** A bare "20:30" is on the plan's own day. For a stretch, such as "next saturday", the best time like its own is taken. */
async function readTime(
  deps: MatchingDeps,
  plan: Plan,
  typed: string,
  { zone, locale }: Editor,
): Promise<{ start: number; minutes: number }> {
  const own = wallClock(zone, plan.start);
  const context = { now: deps.clock.now(), zone, locale, half: halfOf(own.minute) };
  const onOwnDay = unlessRefused(() => readWhen(`${toIsoDate(own.day)}, ${typed}`, context));
  const isBareTime = onOwnDay?.fixed;
  // Read alone, a bare time would depend on the hour at which it is typed.
  const read = isBareTime ? onOwnDay : readWhen(typed.replace(DATE_BEFORE_SPOKEN_TIME, '$1, '), context);
  // Only a typed range, such as "7-10pm", has a length of its own.
  const isRange = read.reading.kind === 'exact' && read.reading.endMinute !== undefined;
  const minutes = isRange ? read.minutes : plan.request.when.minutes;
  if (read.fixed) {
    const [start] = spanOf(read);
    return { start: isBareTime ? onDayOfPlan(plan, wallClock(zone, start).minute, zone) : start, minutes };
  }

  const request = { ...plan.request, zone, when: { ...read, minutes } };
  const cache = new PeopleCache(deps, request, beingChanged(plan));
  const { starts } = await groupTime(cache, request, guestIds(plan), plan.start);
  await noteLook(cache, request, guestIds(plan));
  const start = starts.find((other) => other !== plan.start);
  if (start === undefined) throw refusal('edit-no-common-time', { typed });
  return { start, minutes };
}

/** A morning plan stays one, and so does an evening plan, unless the typed time says otherwise. */
function halfOf(minute: number): 'am' | 'pm' | undefined {
  if (minute < DAWN_MINUTE || minute >= EVENING_MINUTE) return 'pm';
  return minute < NOON_MINUTE ? 'am' : undefined;
}

/** The small hours belong to the evening before them. */
function onDayOfPlan({ start }: Plan, minute: number, zone: string): number {
  const own = wallClock(zone, start);
  const isSmallHours = (minuteOfDay: number): number => Number(minuteOfDay < DAWN_MINUTE);
  const isNight = Math.max(minute, own.minute) >= EVENING_MINUTE;
  return instantOf(zone, own.day + (isNight ? isSmallHours(minute) - isSmallHours(own.minute) : 0), minute);
}
