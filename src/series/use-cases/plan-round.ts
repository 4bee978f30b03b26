// Who is invited to the next round of a series, and for when.

import { availabilityOf } from '../../matching/group-time.ts';
import { withoutUninvitable } from '../../matching/naming.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import type { PlanRequest } from '../../matching/request.ts';
import { FEWEST_PEOPLE, timeFrom } from '../../matching/request.ts';
import { fitOf } from '../../matching/time-fit.ts';
import { timesToAsk } from '../../matching/times-to-ask.ts';
import type { When } from '../../phrases/when/starts.ts';
import type { Blueprint } from '../../plans/actions/new-plan.ts';
import { newPlan, newQuestion } from '../../plans/actions/new-plan.ts';
import type { Plan } from '../../plans/model/plan.ts';
import type { Guest, Standing } from '../../plans/model/roster.ts';
import { missingNeeds } from '../../plans/roster/being-on.ts';
import { addStandIns, fitTermsToParty } from '../../plans/roster/new-roster.ts';
import { guestIds, guestIn, party } from '../../plans/roster/standings.ts';
import { newId } from '../../plans/storage/preview.ts';
import { findReplacements } from '../../plans/use-cases/refill.ts';
import { withRoles } from '../../plans/use-cases/sending.ts';
import type { Series } from '../model/series.ts';
import { asksEachRound, roundOf } from '../model/series.ts';
import { roundTime } from './round-time.ts';

/** The round for `when`, or `undefined` if it cannot be held. `cache` must have been made for the same `when`. */
export async function planRound(
  cache: PeopleCache,
  series: Series,
  previous: Plan | undefined,
  when: When,
): Promise<Plan | undefined> {
  const { deps } = cache;
  const { details, terms, rule } = series;
  const { reminder: _reminder, ...place } = details;
  const request: PlanRequest = {
    ...place,
    ...terms.criteria,
    people: terms.seats,
    with: series.namedIds,
    open: terms.isOpen || undefined,
    needs: terms.needs,
    wholeDays: rule.wholeDays,
    when,
  };
  // Those who asked to hear of an open series are pinged, and take a seat only by signing up.
  const seatedIds = terms.isOpen ? series.namedIds : series.regularIds;
  const { with: invitableIds } = await withoutUninvitable(cache, { ...request, with: seatedIds });
  const { members } = await deps.communities.get(details.guildId);
  const regularIds = invitableIds.filter((userId) => series.namedIds.includes(userId) || members.has(userId));
  await cache.refreshFeeds([details.organiserId, ...regularIds]);

  const draft = { series, previous, request, cache, regularIds };
  const round = asksEachRound(series) ? await askingRound(draft) : await fixedRound(draft);
  if (!round) return undefined;
  round.round = roundOf(series);
  if (terms.isOpen) return withRoles(deps, round);

  const vacancies = terms.keptFilled - party(round).length - absentNamed(series, round);
  if (vacancies > 0)
    addStandIns(round, await findReplacements(deps, keptFilledAt(round, vacancies), series.leftIds));
  fitTermsToParty(round);
  await withRoles(deps, round);
  return party(round).length >= FEWEST_PEOPLE && missingNeeds(round, party(round)) === 0 ? round : undefined;
}

interface Draft {
  series: Series;
  previous: Plan | undefined;
  request: PlanRequest;
  cache: PeopleCache;
  /** The regulars who can still be invited. */
  regularIds: string[];
}

async function fixedRound(draft: Draft): Promise<Plan | undefined> {
  const { series, request, cache, regularIds } = draft;
  const time = await roundTime(cache, series, request, regularIds);
  if (!time) return undefined;
  const invitedIds = time.regularIds.slice(0, series.terms.seats - 1);
  return newPlan(blueprintOf(draft, invitedIds), time.start, cache.deps.clock.now());
}

/** A regular who is away or busy for the whole period is not asked, and the others do not wait for them. */
async function askingRound(draft: Draft): Promise<Plan | undefined> {
  const { series, request, cache, regularIds } = draft;
  const { like, terms } = series;
  const absentIds = await absentThroughout(cache, request, regularIds);
  if (terms.needs.some(({ id }) => absentIds.includes(id))) return undefined;
  const guestIds = regularIds.filter((userId) => !absentIds.includes(userId));
  const timesFor = (fewest: number): Promise<number[]> =>
    timesToAsk(cache, request, { guestIds, fewest, like, organiserPicks: true });
  // Someone may yet stand in for a regular who was not named.
  const expected =
    1 + regularIds.filter((id) => guestIds.includes(id) || !series.namedIds.includes(id)).length;
  const isTyped = terms.criteria.atLeast !== undefined && !terms.isOpen;
  if (isTyped && expected < Math.min(terms.atLeast, regularIds.length + 1)) return undefined;
  let starts = await timesFor(Math.min(terms.atLeast, guestIds.length + 1));
  // Without a typed `at-least`, the guests may go ahead with fewer.
  if (starts.length === 0 && !isTyped) starts = await timesFor(FEWEST_PEOPLE);
  if (starts.length === 0) return undefined;
  const question = { starts, like, namesTime: request.when.namesTime, organiserHosts: false };
  return newQuestion(blueprintOf(draft, guestIds), question, cache.deps.clock.now());
}

/** Those of the organiser and the regulars who can make none of the request's times. */
async function absentThroughout(
  cache: PeopleCache,
  request: PlanRequest,
  regularIds: readonly string[],
): Promise<string[]> {
  const { allowed, profiles } = await availabilityOf(cache, request, regularIds);
  return [request.organiserId, ...regularIds].filter((_, index) => {
    const profile = profiles[index];
    return profile && allowed.every((start) => fitOf(profile, timeFrom(start, request)) === 'taken');
  });
}

/** A regular who is not invited is on the roster all the same, so that they can come after all, or leave the series. */
function blueprintOf({ series, previous }: Draft, invitedIds: readonly string[]): Blueprint {
  const { details, terms, rule, privateThread } = series;
  const guestOf = (userId: string, origin: Guest['origin'], standing: Standing): Guest => {
    const earlier = previous && guestIn(previous, userId);
    const picks = earlier?.times?.filter(({ works }) => works !== 'no') ?? [];
    const lastPicks = picks.length > 0 ? picks : earlier?.lastPicks;
    // Someone who pressed **Ask me every time** counts as taking part, whatever `/me invitations` says.
    return { userId, origin, standing, lastPicks, hasTakenPart: origin === 'came-forward' || undefined };
  };
  const excused = { kind: 'out', why: 'excused' } as const;
  const organiser = guestOf(
    details.organiserId,
    'named',
    series.organiserSitsOut ? excused : { kind: 'seated', answer: 'going' },
  );
  const regulars = series.regularIds.map((userId) => {
    const origin = series.namedIds.includes(userId) ? 'named' : terms.isOpen ? 'came-forward' : 'chosen';
    return guestOf(userId, origin, invitedIds.includes(userId) ? { kind: 'seated' } : excused);
  });
  return {
    id: newId(),
    details,
    roster: { ...structuredClone(terms), guests: [{ ...organiser, hasTakenPart: true }, ...regulars] },
    length: { minutes: rule.minutes, wholeDays: rule.wholeDays },
    privateThread,
  };
}

/** The named regulars who cannot come to this round. They get no stand-in. */
function absentNamed({ namedIds }: Series, round: Plan): number {
  return namedIds.filter((userId) => !guestIds(round).includes(userId)).length;
}

/** A copy of the round in which that many more seats are to be filled. */
function keptFilledAt(round: Plan, vacancies: number): Plan {
  return { ...round, roster: { ...round.roster, keptFilled: party(round).length + vacancies } };
}
