// Checks that whoever a change touches has heard, once, and nobody else was pinged.

import type { Plan } from '../../../../src/plans/model/plan.ts';
import type { Post } from '../../circle/fake-channel.ts';
import { acceptedIn, goingIn, guestOf, idsIn, partyOf } from '../facts.ts';
import type { Moment, Touched } from '../moment.ts';
import type { Owed } from './owed.ts';
import { owedForPlan, owedForSeries, toWarnPrivately } from './owed.ts';

type Audience = (plan: Plan) => readonly string[];

const organiser: Audience = ({ details, round }) => [details.organiserId, round?.organiserId ?? ''];
const regulars: Audience = (plan) => [...organiser(plan), ...(plan.round?.regularIds ?? [])];
const involved: Audience = (plan) => [...partyOf(plan), ...idsIn(plan, 'waiting', 'requesting')];
const everyone: Audience = (plan) => [...regulars(plan), ...involved(plan)];
const silent: Audience = (plan) => partyOf(plan).filter((name) => !acceptedIn(plan).includes(name));

/** Whom each kind of message may be for, just before it or just after. Any other is for those on the roster. */
const AUDIENCES: Partial<Record<Post['kind'], Audience>> = {
  invitation: partyOf,
  thread: partyOf,
  invited: silent,
  offer: silent,
  nudge: silent,
  seated: acceptedIn,
  reminder: goingIn,
  'day-reminder': acceptedIn,
  filled: goingIn,
  'place-changed': acceptedIn,
  moved: (plan) => [plan.details.organiserId, ...involved(plan)],
  lengthened: involved,
  'new-length': involved,
  asked: partyOf,
  'times-added': partyOf,
  settled: (plan) => [...organiser(plan), ...partyOf(plan)],
  cancelled: everyone,
  groups: partyOf,
  'your-group': partyOf,
  'left-over': partyOf,
  'seat-request': organiser,
  absent: organiser,
  off: organiser,
  unfilled: organiser,
  short: organiser,
  'no-time': organiser,
  'need-dropped': organiser,
  'round-changed': organiser,
  'regular-left': organiser,
  'regular-missing': organiser,
  'series-in-doubt': organiser,
  'regular-dropped': regulars,
  'round-skipped': regulars,
  'series-paused': regulars,
  'series-ended': everyone,
};

export function* checkHearing(moment: Moment): Iterable<string> {
  for (const touched of moment.touched) {
    for (const owed of owedForPlan(moment, touched))
      yield* unheard(moment, owed, touched.posts, touched.after);
    yield* needless(touched);
    for (const name of toWarnPrivately(moment, touched)) {
      const warnings = [...touched.posts, ...touched.after.delivery.notices].filter(
        ({ kind }) => kind === 'avoided-guest',
      );
      if (
        !warnings.some(({ userIds }) => userIds.includes(name)) &&
        !touched.before?.delivery.warnedOf?.[name]
      )
        yield `${name} is not warned of someone they avoid`;
      if (warnings.some(({ via }) => via === 'channel')) yield 'the channel is told who avoids whom';
    }
  }
  for (const owed of owedForSeries(moment)) yield* unheard(moment, owed, moment.posts);
}

function* unheard(
  moment: Moment,
  { news, names, kinds }: Owed,
  posts: readonly Post[],
  plan?: Plan,
): Iterable<string> {
  const { circle, act } = moment;
  for (const name of new Set(names)) {
    const knowsAlready = act?.who === name && act.action !== 'stop all their plans';
    const isGone = !circle.server.members.has(name) || name === '0' || (plan && !guestOf(plan, name));
    if (knowsAlready || isGone) continue;
    const told = posts.filter(({ kind, userIds }) => kinds.includes(kind) && userIds.includes(name));
    // A reminder by DM has no place to wait in if its ping is held back. `checkPings` judges those.
    const isHeldBack = kinds.includes('reminder') && circle.store.records.has(`avoid-list ${name}`);
    if (told.length === 0 && !isHeldBack) yield `${name} did not hear that ${news}`;
    if (plan && told.length > 1 && !hasFoundDeparture(moment))
      yield `${name} heard twice that ${news}: ${told.map(({ kind }) => kind)}`;
  }
}

/** A search can bring to light that a guest has left the server, which is a second change in the same moment. */
function hasFoundDeparture({ circle, touched }: Moment): boolean {
  return touched.some(({ before, after }) =>
    partyOf(before).some((name) => !circle.server.members.has(name) && !guestOf(after, name)),
  );
}

function* needless({ before, after, posts }: Touched): Iterable<string> {
  const said = new Set<string>();
  for (const { kind, pingedIds, aboutIds, aboutTime } of posts) {
    const audience =
      AUDIENCES[kind] ?? ((plan) => [...regulars(plan), ...plan.roster.guests.map(({ userId }) => userId)]);
    for (const name of pingedIds) {
      // The round that carries this notice may be newer than the last one of which they were a regular.
      const wasDropped = kind === 'regular-dropped' && aboutIds?.includes(name);
      if (!wasDropped && ![after, before ?? after].some((plan) => audience(plan).includes(name)))
        yield `${name} was pinged with ${kind}, which is not for them`;
      const what = [name, kind, aboutIds, aboutTime].join();
      if (said.has(what)) yield `${name} was pinged twice with ${kind}`;
      said.add(what);
    }
  }
}
