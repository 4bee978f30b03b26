import { agendaRecord } from '../storage/agenda.ts';
import { changePlan, PlanGone, type PlanStore } from '../storage/plan-store.ts';

/** Has every invitation and question that still takes answers drawn again, though its plan has not changed. */
export async function redrawInvitations(deps: PlanStore, guildId: string): Promise<void> {
  for (const { id, messageId } of (await deps.store.get(agendaRecord, guildId)) ?? []) {
    if (!messageId) continue;
    await changePlan(deps, id, (plan) => plan.revision++).catch((error: unknown) => {
      if (!(error instanceof PlanGone)) throw error;
    });
  }
}
