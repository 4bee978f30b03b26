// Checks notices that no longer hold, questions, and named regulars.

import type { Plan } from '../../../../src/plans/model/plan.ts';
import { MINUTE_MS } from '../../../../src/runtime/clock.ts';
import type { Post } from '../../circle/fake-channel.ts';
import { clash, goingIn, guestOf, idsIn, startOf, wouldBeOn } from '../facts.ts';
import type { Moment } from '../moment.ts';

/** A time that begins sooner than this cannot be settled on. */
const LEAST_NOTICE_MS = 15 * MINUTE_MS;

/** When a message that asks for something may still stand. */
const STILL_HOLDS: Partial<Record<Post['kind'], (plan: Plan, post: Post) => boolean>> = {
  offer: (plan, { userIds }) => idsIn(plan, 'offered', 'leaving').some((name) => userIds.includes(name)),
  absent: (plan) => idsIn(plan, 'held').length > 0,
  'seat-request': (plan) => idsIn(plan, 'requesting').length > 0,
  off: (plan) => !wouldBeOn(plan, goingIn(plan)),
  short: (plan) => !wouldBeOn(plan, goingIn(plan)),
  'no-time': (plan) => startOf(plan) === undefined,
  'may-go-ahead': (plan) => startOf(plan) === undefined,
  nudge: () => true,
  unfilled: () => true,
};

export function* checkNotices({ circle, touched }: Moment): Iterable<string> {
  for (const { after: plan } of touched) {
    for (const post of circle.channel.posts) {
      const holds = post.planId === plan.id && post.state === 'standing' && STILL_HOLDS[post.kind];
      if (holds && (plan.ended || !holds(plan, post)))
        yield `a notice of kind ${post.kind} stands, and no longer holds`;
    }
  }
}

export function* checkQuestions({ circle, touched, plans }: Moment): Iterable<string> {
  for (const { before, after } of touched) {
    if (after.ended) continue;
    const { timing, roster, details } = after;
    const pickOf = (plan: Plan, name: string, start: number) =>
      guestOf(plan, name)?.times?.find((time) => time.start === start)?.works;

    if (timing.kind === 'fixed') {
      if (before?.timing.kind !== 'asking') continue;
      if (!before.timing.starts.includes(timing.start))
        yield 'it was settled on a time that was not asked about';
      if (timing.start <= circle.now) yield 'it was settled on a time that has passed';
      for (const name of goingIn(after)) {
        const pick = pickOf(after, name, timing.start) ?? (name === details.organiserId ? 'yes' : 'no');
        if (pick === 'no') yield `${name} is going at a time that they did not pick`;
      }
      continue;
    }
    const asked = roster.guests.filter(({ standing }) => standing.kind === 'asked');
    const suitsAll = (start: number): boolean => {
      const settled: Plan = { ...after, timing: { ...timing, kind: 'fixed', start } };
      const isElsewhere = (name: string) =>
        [...plans.values()].some((other) => clash(other, settled) && goingIn(other).includes(name));
      return asked.every(({ userId }) => pickOf(after, userId, start) === 'yes' && !isElsewhere(userId));
    };
    if (timing.shortfall) {
      const isNew = before?.timing.kind === 'asking' && !before.timing.shortfall;
      const isPicking = asked.some(
        ({ standing }) =>
          standing.kind === 'asked' &&
          !standing.isDone &&
          circle.now < (standing.pickedAt ?? 0) + 2 * MINUTE_MS,
      );
      if (isNew && isPicking && circle.now < timing.deadline)
        yield 'the organiser hears that no time suits while a guest is still picking';
      continue;
    }
    if (circle.now > timing.deadline + 2 * MINUTE_MS)
      yield 'a question is neither settled nor short after its deadline';
    const isFinal = asked.every(({ standing }) => 'pickedAt' in standing) && !roster.isOpen;
    if (isFinal && timing.starts.some((start) => start > circle.now + LEAST_NOTICE_MS && suitsAll(start)))
      yield 'everyone has said yes to a time, and the question still waits';
  }
}

export function* checkRegulars({ act, series }: Moment): Iterable<string> {
  for (const { before, after } of series) {
    for (const name of before?.namedIds ?? []) {
      const wasAsked = act?.by === 'manager' || act?.who === name;
      if (after?.leftIds.includes(name) && !wasAsked) yield `${name} was named, and was dropped unasked`;
    }
    if (after?.regularIds.some((name) => after.leftIds.includes(name)))
      yield 'somebody who has left is a regular';
    if (after && new Set([after.details.organiserId, ...after.regularIds]).size <= after.regularIds.length)
      yield 'somebody is in the series twice';
  }
}
