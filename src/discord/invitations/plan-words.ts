// A plan's time, place and needs in words.

import type { Need } from '../../matching/needs.ts';
import { fillFrom } from '../../matching/needs.ts';
import { lengthMessage } from '../../phrases/when/length.ts';
import type { Words } from '../../plans/model/details.ts';
import { NOBODY } from '../../plans/model/details.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { endOf, firstStartOf, latestRound, spanFrom } from '../../plans/model/plan.ts';
import type { Guest } from '../../plans/model/roster.ts';
import { unmetNeeds } from '../../plans/roster/being-on.ts';
import { isGoing } from '../../plans/roster/standings.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import type { Text } from '../../text/catalogue.ts';
import { daysMessage, timeLabel } from '../../text/dates.ts';
import { channelMention, mention, plain, roleMention, timestamp } from '../../text/markup.ts';
import { wallClock } from '../../time/wall-clock.ts';

/** A start in running text. Whole days are written as dates, which are the same in every zone. */
export function whenOf(t: Text, plan: Plan, start = firstStartOf(plan)): string {
  const { wholeDays } = plan.timing.length;
  return wholeDays ? daysLabel(t, plan, start, wholeDays.days) : timestamp(start);
}

function daysLabel(t: Text, { details }: Plan, start: number, days: number): string {
  const { day } = wallClock(details.zone, start);
  return t.say(daysMessage(day, day + days - 1));
}

/** A start on a button or in a menu, where Discord draws no timestamps. `zone` is the reader's. */
export function startLabel(t: Text, plan: Plan, start: number, zone: string): string {
  return plan.timing.length.wholeDays ? whenOf(t, plan, start) : timeLabel(t, start, zone);
}

/** The values that most sentences about a plan take. */
export function titleAndTime(t: Text, plan: Plan): { what: string; when: string } {
  return { what: plan.details.what, when: whenOf(t, plan) };
}

export function lengthOf(t: Text, { timing }: Plan): string {
  return t.say(lengthMessage(timing.length));
}

/** The lines under a plan's title: its time or the days that it asks about, its place and its note. */
export function timeAndPlace(t: Text, plan: Plan): string[] {
  return [timeLine(t, plan), ...placeAndNote(t, plan.details)];
}

function timeLine(t: Text, plan: Plan): string {
  const { timing, details } = plan;
  const { minutes, wholeDays } = timing.length;
  if (timing.kind === 'fixed') {
    const [start, end] = spanFrom(plan, timing.start);
    if (wholeDays) return t('plan-days', { days: whenOf(t, plan) });
    return end - start > DAY_MS ? t('preview-stretch', { start, end }) : t('plan-when', { start, minutes });
  }
  const [from, to] = [firstStartOf(plan), endOf(plan)];
  if (!wholeDays)
    return t(to - from < DAY_MS / 2 ? 'question-one-day' : 'question-days', { from, to, minutes });
  const days = wallClock(details.zone, to).day - wallClock(details.zone, from).day + wholeDays.days;
  return t('question-whole-days', { period: daysLabel(t, plan, from, days), length: lengthOf(t, plan) });
}

function needName(t: Text, { kind, id }: Need): string {
  if (id === NOBODY) return t('needs-someone-gone');
  return kind === 'person' ? mention(id) : roleMention(id);
}

/** Each need with how many of `guests` fill it, such as "@Tank 0/1". */
export function needCounts(t: Text, { roster: { needs } }: Plan, guests: readonly Guest[]): string[] {
  if (needs.length === 0) return [];
  const { filled } = fillFrom(needs, guests);
  const counts = needs.map((need) => `${needName(t, need)} ${filled[need.id] ?? 0}/${need.count}`);
  return [t('invitation-must-be-there', { counts: counts.join(' · ') })];
}

/** What `guests` leave short, such as "@Gwen" and "2 @Damage". */
export function unmetNeedNames(t: Text, plan: Plan, guests: readonly Guest[]): string[] {
  return unmetNeeds(plan, guests).map((need) =>
    need.kind === 'person' ? needName(t, need) : `${need.count} ${needName(t, need)}`,
  );
}

/** Why the plan is not on: too few are going, or somebody who is needed is not. */
export function shortageOf(t: Text, plan: Plan): string {
  const going = plan.roster.guests.filter(isGoing);
  const missing = unmetNeedNames(t, plan, going);
  if (missing.length > 0) return t('shortage-of-needs', { missing });
  return t('shortage-of-people', { going: going.length, needed: plan.roster.atLeast });
}

export function repeatsLine(t: Text, plan: Plan): string[] {
  const round = latestRound(plan);
  if (!round || round.state.kind === 'orphaned') return [];
  if (round.state.kind === 'paused') return [t('invitation-series-paused')];
  return [t(round.asks ? 'invitation-repeats-asking' : 'invitation-repeats', { every: round.every })];
}

/** A place that names a channel stays a link to it. */
export function placeAndNote(t: Text, { where, whereChannel, note }: Omit<Words, 'what'>): string[] {
  const parts = whereChannel ? where?.split(`#${whereChannel.name}`) : where && [where];
  const words = (parts || []).map((part) => part.replace(/\S(.*\S)?/, plain));
  return [
    ...(where ? [t('plan-where', { place: words.join(channelMention(whereChannel?.id ?? '')) })] : []),
    ...(note ? [t('plan-note', { note })] : []),
  ];
}

/** A plan's title, with the number that tells one group of a question from the others. */
export function nameOf(t: Text, { details: { what, groupNumber: number } }: Plan): string {
  return number === undefined ? what : `${t('group-heading', { number })} · ${what}`;
}
