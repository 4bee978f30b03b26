import type { MatchingDeps } from '../../matching/deps.ts';
import { noteLook } from '../../matching/disclosure.ts';
import { groupTime } from '../../matching/group-time.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import { readPlace, readTitle, readWords } from '../../matching/read-request.ts';
import { spanOf } from '../../matching/windows.ts';
import { readLength } from '../../phrases/when/length.ts';
import type { Message } from '../../text/message.ts';
import { Refusal, refusal } from '../../text/refusal.ts';
import { instantOf, wallClock } from '../../time/wall-clock.ts';
import { requestOf } from '../actions/request-of.ts';
import { edit } from '../actions/rescheduling.ts';
import type { Words } from '../model/details.ts';
import type { Plan } from '../model/plan.ts';
import { firstStartOf, requireTime } from '../model/plan.ts';
import type { PlanLength } from '../model/timing.ts';
import { beingChanged } from '../roster/picks.ts';
import { guestIds } from '../roster/standings.ts';
import type { ChangeDeps, PlanningDeps } from './changing.ts';
import { changeAndShow } from './changing.ts';
import type { Typist } from './typed-times.ts';
import { readBareTime, readForPlan } from './typed-times.ts';

export const LONGEST_NOTE = 300;

/** What was typed into the form. `time` and `length` are absent where they were left as they were. */
export interface TypedEdits {
  words?: { what: string; note: string } & Pick<Words, 'where' | 'whereChannel'>;
  time?: string | undefined;
  length?: string | undefined;
}

/** A new start, and the length that goes with it. */
export interface NewTime {
  start: number;
  length: PlanLength;
}

export interface Edited {
  plan: Plan;
  /** A move pings everyone, so it waits until the organiser has seen how the time was read. */
  moveToConfirm: NewTime | undefined;
  /** Why parts of the form could not be used. The other parts are saved all the same. */
  problems: Message[];
}

export async function editPlan(
  deps: PlanningDeps,
  plan: Plan,
  typed: TypedEdits,
  typist: Typist,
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
  const { details } = plan;
  const { words: typedWords, time, length: typedLength } = typed;
  const length =
    typedLength === undefined ? undefined : await orNoted(() => readLength(typedLength, typist.locale));
  const wanted =
    time === undefined && !length
      ? undefined
      : await orNoted(() => readNewTime(deps, plan, time, length, typist));
  const place =
    typedWords &&
    (await orNoted(() => ({ where: readPlace(typedWords.where), whereChannel: typedWords.whereChannel })));
  const words = typedWords && {
    what: (await orNoted(() => readTitle(typedWords.what))) ?? details.what,
    ...(place ?? { where: details.where, whereChannel: details.whereChannel }),
    note: ((await orNoted(() => readWords(typedWords.note, LONGEST_NOTE))) ?? details.note) || undefined,
  };
  const isMove = wanted !== undefined && wanted.start !== firstStartOf(plan);
  const edits = { words, length: isMove ? undefined : wanted?.length };
  const edited = await changeAndShow(deps, plan, (current, context) => edit(current, edits, context));
  return { plan: edited, moveToConfirm: isMove ? wanted : undefined, problems };
}

export function confirmMove(deps: ChangeDeps, plan: Plan, time: NewTime): Promise<Plan> {
  return changeAndShow(deps, plan, (current, context) => {
    if (time.start <= context.now) throw refusal('edit-time-passed');
    return edit(current, time, context);
  });
}

/** For a stretch, such as "next saturday", this picks the best time that resembles the plan's present one. */
async function readNewTime(
  deps: MatchingDeps,
  plan: Plan,
  typed: string | undefined,
  typedLength: PlanLength | undefined,
  typist: Typist,
): Promise<NewTime> {
  requireTime(plan);
  const { timing, details } = plan;
  const length = typedLength ?? timing.length;
  if (typed === undefined) {
    if (timing.length.wholeDays && !length.wholeDays) throw refusal('edit-needs-hour');
    const midnight = instantOf(details.zone, wallClock(details.zone, timing.start).day);
    return { start: length.wholeDays ? midnight : timing.start, length };
  }
  const context = { ...typist, now: deps.clock.now() };
  const when =
    (length.wholeDays ? undefined : readBareTime(plan, typed, context)) ??
    readForPlan(plan, typed, context, length);
  const newLength = typedLength ?? { ...length, minutes: when.minutes };
  if (when.fixed) return { start: spanOf(when)[0], length: newLength };
  const request = { ...requestOf(plan), zone: typist.zone, when, wholeDays: length.wholeDays };
  const cache = new PeopleCache(deps, request, beingChanged(plan));
  const { starts } = await groupTime(cache, request, guestIds(plan), timing.start);
  await noteLook(cache, request, guestIds(plan));
  const start = starts.find((other) => other !== timing.start);
  if (start === undefined) throw refusal('edit-no-common-time', { typed });
  return { start, length: newLength };
}
