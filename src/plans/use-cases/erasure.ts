import { removeMember } from '../rules/organising.ts';
import { guestIn, isLive, namedIn, planRecord, timeOf } from '../rules/plan.ts';
import { guestIds, rsvpOf } from '../rules/seating.ts';
import { namedInSeries, removeFromSeries } from '../rules/series.ts';
import { agendaRecord } from '../storage/agenda.ts';
import { deletePlan, PlanGone, type PlanStore, plansOf } from '../storage/plan-store.ts';
import { deletePreview, namedInPreview, previewRecord } from '../storage/preview.ts';
import { changeSeries, seriesOf } from '../storage/series-store.ts';
import { takePings } from './pings.ts';

async function storedOn(
  { store }: PlanStore,
  guildId: string,
): Promise<{ planIds: string[]; previewIds: string[] }> {
  const entries = (await store.get(agendaRecord, guildId)) ?? [];
  const ids = (wanted: string): string[] => entries.filter(({ kind }) => kind === wanted).map(({ id }) => id);
  return { planIds: ids('plan'), previewIds: ids('preview') };
}

/** Takes a member out of every plan and preview on a server. They must no longer count as joined there. */
export async function eraseMemberFromPlans(deps: PlanStore, guildId: string, userId: string): Promise<void> {
  const { planIds, previewIds } = await storedOn(deps, guildId);
  for (const preview of await deps.store.getMany(previewRecord, previewIds)) {
    if (preview && namedInPreview(preview).includes(userId)) await deletePreview(deps, guildId, preview.id);
  }
  for (const plan of await deps.store.getMany(planRecord, planIds)) {
    const series = plan && (await seriesOf(deps.store, plan));
    if (!plan || ![...namedIn(plan), ...(series ? namedInSeries(series) : [])].includes(userId)) continue;
    const isEnding = plan.request.organiserId === userId && (isLive(plan) || plan.notices.length > 0);
    const ping = { kind: 'cancelled', occasion: `${plan.id}e`, userIds: guestIds(plan) } as const;
    const pingableIds = isEnding ? await takePings(deps, plan, ping) : [];
    await changeSeries(deps, plan.id, (current, currentSeries) => {
      removeMember(current, userId);
      for (const notice of current.notices) {
        notice.pingableIds = isEnding ? pingableIds : notice.pingableIds?.filter((other) => other !== userId);
      }
      if (currentSeries) removeFromSeries(currentSeries, userId);
      return currentSeries?.request.organiserId === userId ? undefined : currentSeries;
    }).catch((error: unknown) => {
      if (!(error instanceof PlanGone)) throw error;
    });
  }
}

export async function eraseServerPlans(deps: PlanStore, guildId: string): Promise<void> {
  const { planIds, previewIds } = await storedOn(deps, guildId);
  for (const id of previewIds) await deletePreview(deps, guildId, id);
  for (const id of planIds) await deletePlan(deps, id);
}

/** A member's own part in each of their plans, and nothing about the other guests. */
export async function exportPlans(deps: Pick<PlanStore, 'store'>, userId: string): Promise<object[]> {
  return (await plansOf(deps, userId)).map((plan) => {
    const guest = guestIn(plan, userId);
    const [start, end] = timeOf(plan).map((at) => new Date(at).toISOString());
    const { guildId, what, where, organiserId } = plan.request;
    return {
      server: guildId,
      what,
      where,
      start: plan.question ? null : start,
      end: plan.question ? null : end,
      status: plan.status,
      organiser: organiserId === userId,
      hasSeat: guest?.place === 'seat',
      answer: (guest && rsvpOf(guest)) ?? null,
      note: organiserId === userId ? plan.request.note : undefined,
      repeats: plan.round?.every,
      times: (guest?.times ?? []).map((time) => ({ ...time, start: new Date(time.start).toISOString() })),
    };
  });
}
