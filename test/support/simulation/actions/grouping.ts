// Splitting into groups, and introductions.

import type { SplitTerms } from '../../../../src/plans/model/groups.ts';
import type { Plan } from '../../../../src/plans/model/plan.ts';
import { startIntroductions } from '../../../../src/series/use-cases/introductions.ts';
import * as splitting from '../../../../src/series/use-cases/splitting.ts';
import { CHANNEL_ID, GUILD_ID } from '../../circle/fake-server.ts';
import type { PlanScene, SimulatedAction } from './action.ts';
import { isLive } from './action.ts';
import { by, manager } from './managing.ts';

const isCrowded = (plan: Plan) => isLive(plan) && plan.roster.guests.length > 3;
const hasDraft = (plan: Plan) => isLive(plan) && (plan.roster.draftGrouping?.groups.length ?? 0) > 0;
const draftNumber = (plan: Plan) => plan.roster.draftGrouping?.number ?? 0;

function someTerms({ dice, note }: PlanScene): SplitTerms {
  return note({ sizes: dice.oneOf<[number, number]>([2, 2], [2, 2], [3, 4], [4, 5]), mix: dice.chance(0.4) });
}

export const GROUPING = {
  'split into groups': manager(10, isCrowded, (deps, plan, scene) =>
    splitting.draftGroups(deps, plan, someTerms(scene)),
  ),
  'move someone to another group': manager(4, hasDraft, (deps, plan, { whom, dice, note }) =>
    splitting.moveInDraft(deps, plan, draftNumber(plan), note({ userId: whom, index: dice.int(0, 1) })),
  ),
  'post the groups': manager(10, hasDraft, (deps, plan) =>
    splitting.postDraft(deps, plan, draftNumber(plan)),
  ),
  'split automatically': manager(2, isLive, (deps, plan, scene) =>
    splitting.splitAutomatically(
      deps,
      plan,
      scene.dice.chance(0.8) ? someTerms(scene) : undefined,
      by(scene),
    ),
  ),
  'seat me with': {
    weight: 2,
    by: 'guest',
    suits: isCrowded,
    run: ({ circle, plan, who, whom }) =>
      circle.act((deps) => splitting.saveSeatingWishes(deps, plan.id, who, [whom])),
  },
  'start introductions': {
    weight: 1.5,
    by: 'anyone',
    run: ({ circle, who }) =>
      circle.act(async (deps) => {
        const place = { guildId: GUILD_ID, channelId: CHANNEL_ID, organiserId: who, zone: 'UTC' };
        await startIntroductions({ ...deps, actorId: who }, { ...place, what: 'Introductions' });
      }),
  },
} satisfies Record<string, SimulatedAction>;
