// Shorthand for tests of questions and series on `circle.ts`. Dates are in 2027, and times are UTC.
import { addAway, changeMember } from '../../src/members/preferences.ts';
import { readAway } from '../../src/phrases/away/read-away.ts';
import type { Plan } from '../../src/plans/model/plan.ts';
import { confirmMove, editPlan } from '../../src/plans/use-cases/editing.ts';
import type { Circle } from './circle.ts';

export const TYPIST = { zone: 'UTC', locale: 'en-GB' };

/** Takes a time such as `03-05T19:00`. */
export const at = (time: string) => Date.parse(`2027-${time}Z`);
export const timeOf = (instant: number) => new Date(instant).toISOString().slice(5, 16);
export const by = (userId: string) => ({ userId, isModerator: false });

/** The plan's times on these days, such as "Wed". */
export function startsOn(circle: Circle, plan: Plan, ...days: string[]): number[] {
  return circle.starts(plan).filter((start) => days.includes(new Date(start).toUTCString().slice(0, 3)));
}

/** Each person picks every time on their days, such as `{ Bo: 'Wed Thu', Cy: '' }`, and presses **Done**. */
export async function pickDays(circle: Circle, plan: Plan, days: Record<string, string>): Promise<void> {
  for (const [name, theirs] of Object.entries(days)) {
    await circle.pick(name, plan, startsOn(circle, plan, ...theirs.split(' ')));
    await circle.done(name, plan);
  }
}

export async function goAway(circle: Circle, name: string, dates: string): Promise<void> {
  const { now, store } = circle;
  await changeMember(store, name, (member) => addAway(member, readAway(dates, { now, zone: 'UTC' }), now));
}

/** Ann types a new time under **Edit**, and confirms the move. */
export async function moveTo(circle: Circle, plan: Plan, time: string): Promise<Plan> {
  const { moveToConfirm } = await circle.manage('Ann', plan, editPlan, { time }, TYPIST);
  return circle.manage('Ann', plan, confirmMove, moveToConfirm);
}

/** Ann gives the plan a new title and place. */
export function reword(circle: Circle, plan: Plan, what: string, where = ''): Promise<unknown> {
  return circle.manage('Ann', plan, editPlan, { words: { what, where, note: '' } }, TYPIST);
}

/** Moves the clock on until the series has made another round, and gives that. */
export async function nextRound(circle: Circle, anyRound: Plan): Promise<Plan> {
  const { id } = circle.latest(anyRound);
  while (circle.latest(anyRound).id === id) await circle.advanceTo(circle.nextDueAt);
  return circle.latest(anyRound);
}

/** The first start of every round that is stored, in the order in which they were posted. */
export function roundTimes(circle: Circle): string[] {
  const posted = circle.channel.posts.filter(({ kind }) => kind === 'invitation');
  const stored = posted.filter(({ planId }) => circle.plans().some(({ id }) => id === planId));
  return stored.map(({ planId }) => timeOf(circle.starts({ id: planId })[0]));
}

/** For each message of one kind, whom it has pinged. */
export function pingsOf(circle: Circle, kind: string): string[][] {
  return circle.channel.posts
    .filter((post) => post.kind === kind)
    .map(({ pingedIds }) => [...pingedIds].sort());
}
