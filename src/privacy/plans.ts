// What plans, previews and series hold of a member, and erasing that.

import { eraseMember, mentions, scrub } from '../plans/actions/erasing.ts';
import { fixPingable } from '../plans/delivery/notices.ts';
import type { Plan } from '../plans/model/plan.ts';
import { hasTime, latestRound, timeOf } from '../plans/model/plan.ts';
import { groupNumberOf } from '../plans/roster/groups.ts';
import { answerOf, guestIn, isHost, party } from '../plans/roster/standings.ts';
import { idsOnAgenda } from '../plans/storage/agenda.ts';
import type { PlanStore } from '../plans/storage/plan-store.ts';
import {
  changePlanIn,
  deletePlan,
  plansOf,
  readPlans,
  requirePlan,
  unlessGone,
} from '../plans/storage/plan-store.ts';
import { deletePreview, previewRecord } from '../plans/storage/preview.ts';
import { takeLastPings } from '../plans/use-cases/pings.ts';
import { eraseFromSeries } from '../series/rules/regulars.ts';
import { seriesRecord } from '../series/storage/series-record.ts';
import { changeSeriesIn, deleteSeries, seriesOf } from '../series/storage/series-store.ts';
import type { Reader } from '../store/store.ts';

/** Takes a member out of every plan, preview and series on a server. They must no longer count as joined there. */
export async function eraseMemberFromPlans(deps: PlanStore, guildId: string, userId: string): Promise<void> {
  const { store } = deps;
  for (const preview of await store.getMany(previewRecord, await idsOnAgenda(store, guildId, 'preview'))) {
    if (preview && mentions(preview, userId)) await deletePreview(deps, guildId, preview.id);
  }
  for (const plan of await readPlans(store, await idsOnAgenda(store, guildId, 'plan'))) {
    const series = latestRound(plan) && (await seriesOf(store, plan));
    if (mentions([plan, series], userId))
      await eraseFrom(deps, plan, userId, series !== undefined).catch(unlessGone);
  }
}

function eraseFrom(deps: PlanStore, plan: Plan, userId: string, isLatestRound: boolean): Promise<void> {
  return deps.store.transact(async (tx) => {
    const { details, round } = await requirePlan(tx, plan.id);
    const erased = isLatestRound
      ? await changeSeriesIn(tx, deps, plan, (series, latest, { now }) => [
          ...eraseFromSeries(series, userId, now),
          ...eraseMember(latest, userId),
        ])
      : (await changePlanIn(tx, deps, plan.id, (current) => eraseMember(current, userId))).plan;
    const pingable = await takeLastPings(tx, { ...erased, details, round }, userId, deps.clock.now());
    await changePlanIn(tx, deps, erased.id, (current) => {
      fixPingable(current, pingable);
      scrub(current, userId);
      return [];
    });
  });
}

/** Someone who is nobody's guest can still be in a plan's record, as the moderator whose change is being announced. */
export async function isInPlansOn(reader: Reader, guildId: string, userId: string): Promise<boolean> {
  return mentions(await readPlans(reader, await idsOnAgenda(reader, guildId, 'plan')), userId);
}

export async function eraseServerPlans(deps: PlanStore, guildId: string): Promise<void> {
  const { store } = deps;
  for (const id of await idsOnAgenda(store, guildId, 'preview')) await deletePreview(deps, guildId, id);
  for (const id of await idsOnAgenda(store, guildId, 'series'))
    await store.transact((tx) => deleteSeries(tx, deps, guildId, id));
  for (const plan of await readPlans(store, await idsOnAgenda(store, guildId, 'plan'))) {
    // A series from an earlier release may not be on the agenda yet.
    const round = latestRound(plan);
    if (round) await store.transact((tx) => deleteSeries(tx, deps, guildId, round.seriesId));
    await deletePlan(deps, plan.id);
  }
}

/** A member's own part in each of their plans, and nothing about the other guests. */
export async function exportPlans(deps: Pick<PlanStore, 'store'>, userId: string): Promise<object[]> {
  const iso = (instant: number): string => new Date(instant).toISOString();
  return (await plansOf(deps, userId)).map((plan) => {
    const guest = guestIn(plan, userId);
    const { guildId, what, where, note, organiserId } = plan.details;
    const [start = null, end = null] = hasTime(plan) ? timeOf(plan).map(iso) : [];
    return {
      server: guildId,
      what,
      where,
      start,
      end,
      status: plan.ended ?? (hasTime(plan) ? 'active' : 'asking'),
      organiser: organiserId === userId,
      hasSeat: guest !== undefined && party(plan).includes(guest),
      answer: (guest && (isHost(plan, guest) ? 'going' : answerOf(guest))) ?? null,
      note: organiserId === userId ? note : undefined,
      repeats: plan.round?.every,
      times: (guest?.times ?? []).map((time) => ({ ...time, start: iso(time.start) })),
      group: plan.details.groupNumber ?? groupNumberOf(plan.roster.grouping, userId),
      warnedOf: plan.delivery.warnedOf?.[userId],
      // Their entry on the roster as it is stored, so that no field of it can be left out.
      stored: guest,
    };
  });
}

/** What each series on these servers holds of a member, or `undefined` if none holds anything. */
export async function exportSeries(
  reader: Reader,
  guildIds: readonly string[],
  userId: string,
): Promise<object[] | undefined> {
  const exported: object[] = [];
  for (const guildId of new Set(guildIds)) {
    for (const series of await reader.getMany(seriesRecord, await idsOnAgenda(reader, guildId, 'series'))) {
      if (!series || !mentions(series, userId)) continue;
      exported.push({
        server: guildId,
        what: series.details.what,
        organiser: series.details.organiserId === userId,
        regular: series.regularIds.includes(userId),
        left: series.leftIds.includes(userId),
        roundsMissed: series.misses[userId] ?? 0,
        groupsRemembered: series.pastGroups?.filter(({ userIds }) => userIds.includes(userId)).length ?? 0,
      });
    }
  }
  return exported.length > 0 ? exported : undefined;
}
