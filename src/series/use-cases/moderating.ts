// What a moderator does to other members' plans and series.

import type { Plan } from '../../plans/model/plan.ts';
import { latestRound } from '../../plans/model/plan.ts';
import { idsOnAgenda } from '../../plans/storage/agenda.ts';
import { readPlans } from '../../plans/storage/plan-store.ts';
import type { ChangeDeps } from '../../plans/use-cases/changing.ts';
import { cancelPlan } from '../../plans/use-cases/organising.ts';
import type { ServerDeps } from '../../servers/server.ts';
import { changeServer } from '../../servers/server.ts';
import type { Reader } from '../../store/store.ts';
import { refusal } from '../../text/refusal.ts';
import { endSeries } from './managing.ts';

/** As many mentions as the moderators' panel can list. */
const MOST_BARRED = 70;

/** Every plan on a server that is still on or will repeat, from the one changed last. */
export async function runningPlans(reader: Reader, guildId: string): Promise<Plan[]> {
  const plans = await readPlans(reader, await idsOnAgenda(reader, guildId, 'plan'));
  return plans
    .filter((plan) => !plan.ended || latestRound(plan))
    .sort((a, b) => b.delivery.changedAt - a.delivery.changedAt);
}

export function setBarred(
  deps: ServerDeps,
  guildId: string,
  userId: string,
  isBarred: boolean,
): Promise<void> {
  return changeServer(deps, guildId, (server) => {
    const others = (server.barredIds ?? []).filter((other) => other !== userId);
    if (isBarred && others.length >= MOST_BARRED)
      throw refusal('moderate-too-many-barred', { most: MOST_BARRED });
    server.barredIds = isBarred ? [...others, userId] : others;
  });
}

export async function plansOrganisedBy(reader: Reader, guildId: string, userId: string): Promise<Plan[]> {
  return (await runningPlans(reader, guildId)).filter(
    (plan) => plan.round?.organiserId === userId || (plan.details.organiserId === userId && !plan.ended),
  );
}

/** Cancels all of someone's plans on a server, ends their series, and says how many there were. */
export async function stopPlansOf(
  deps: ChangeDeps,
  guildId: string,
  userId: string,
  moderatorId: string,
): Promise<number> {
  const asModerator = { ...deps, actorId: moderatorId };
  const plans = await plansOrganisedBy(deps.store, guildId, userId);
  const by = { userId: moderatorId, isModerator: true };
  const series = plans.filter((plan) => latestRound(plan)?.organiserId === userId);
  await Promise.all(series.map((latest) => endSeries(asModerator, latest, by)));
  // Ending a series has cancelled its rounds.
  const others = await plansOrganisedBy(deps.store, guildId, userId);
  await Promise.all(others.map((plan) => cancelPlan(asModerator, plan)));
  return plans.length;
}
