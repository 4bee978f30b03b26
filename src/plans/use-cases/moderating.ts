import { changeServer, type ServerDeps } from '../../servers/server.ts';
import type { Reader } from '../../store/store.ts';
import { refusal } from '../../text/refusal.ts';
import { isLive, type Plan, planRecord } from '../rules/plan.ts';
import { latestRound } from '../rules/series.ts';
import { agendaRecord } from '../storage/agenda.ts';
import type { ChangeDeps } from './changing.ts';
import { cancelPlan, setRepeat } from './repeating.ts';

// What a moderator does to other members' plans.

/** As many mentions as the moderators' panel can list. */
const MOST_BARRED = 70;

/** Every plan on a server that is still on or will repeat, from the one changed last. */
export async function runningPlans(reader: Reader, guildId: string): Promise<Plan[]> {
  const entries = ((await reader.get(agendaRecord, guildId)) ?? []).filter(({ kind }) => kind === 'plan');
  const plans = await reader.getMany(
    planRecord,
    entries.map(({ id }) => id),
  );
  return plans
    .filter((plan): plan is Plan => plan !== undefined && (isLive(plan) || latestRound(plan) !== undefined))
    .sort((a, b) => b.changedAt - a.changedAt);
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
    (plan) => plan.round?.organiserId === userId || (plan.request.organiserId === userId && isLive(plan)),
  );
}

/** Cancels all of someone's plans on a server, ends their series, and says how many there were. */
export async function stopPlansOf(
  deps: ChangeDeps,
  guildId: string,
  userId: string,
  moderatorId: string,
): Promise<number> {
  const by = { userId: moderatorId, isModerator: true };
  const plans = await plansOrganisedBy(deps.store, guildId, userId);
  await Promise.all(
    plans.map((plan) =>
      isLive(plan)
        ? cancelPlan({ ...deps, actorId: moderatorId }, plan.id, by, {
            endsSeries: plan.round?.organiserId === userId,
          })
        : setRepeat(deps, plan.id, undefined, by),
    ),
  );
  return plans.length;
}
