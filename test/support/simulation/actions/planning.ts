// Making plans of every kind.

import { withoutUninvitable } from '../../../../src/matching/naming.ts';
import { PeopleCache } from '../../../../src/matching/people-cache.ts';
import { requireMember } from '../../../../src/members/member.ts';
import { newId, savePreview } from '../../../../src/plans/storage/preview.ts';
import { requestAgain, sameAgain } from '../../../../src/plans/use-cases/planning-again.ts';
import { draftAgain } from '../../../../src/plans/use-cases/previewing.ts';
import { invitationFrom } from '../../../../src/plans/use-cases/sending.ts';
import { launch } from '../../../../src/series/use-cases/starting.ts';
import type { Wish } from '../../circle/wish.ts';
import type { Scene, SimulatedAction } from './action.ts';

function someGuests({ circle, names, who, whom, dice }: Scene): Wish {
  const named = dice.someOf(names, dice.oneOf(0, 0.15, 0.3)).filter((name) => name !== who);
  const roles = dice.chance(0.25) ? dice.someOf([...circle.server.roleIds], 0.5) : [];
  const needed = [...roles, ...(dice.chance(0.1) ? [whom] : [])];
  const people = Math.max(2, named.length + 1, needed.length) + dice.int(0, 2);
  return {
    with: named,
    people,
    atLeast: dice.chance(0.3) ? dice.int(2, people) : undefined,
    needs: needed.length > 0 ? Object.fromEntries(needed.map((name) => [name, 1])) : undefined,
    without: dice.chance(0.1) ? [whom] : undefined,
  };
}

function someOpenCall(scene: Scene): Wish {
  const { circle, dice } = scene;
  return {
    ...someGuests(scene),
    ...(dice.chance(0.7) && {
      with: undefined,
      people: dice.oneOf(undefined, 2, 3, 3, 4),
      atLeast: undefined,
    }),
    roleId: dice.chance(0.15) ? dice.among([...circle.server.roleIds]) : undefined,
    open: true,
  };
}

const SET_TIMES = ['tomorrow 7pm', 'thursday 7pm', 'thursday 8pm', 'saturday 3pm', 'next week', 'today 10pm'];
const STRETCHES = ['next week', 'this weekend', 'tomorrow', 'next 3 days'];
const SET_RHYTHMS = ['every thursday 7pm', 'every tue and thu 8pm', 'every saturday 19:00 UTC'];

function planning(
  weight: number,
  send: 'invite' | 'ask',
  who: (scene: Scene) => Wish,
  whens: readonly string[],
  durations: readonly string[] = [],
): SimulatedAction {
  return {
    weight,
    by: 'anyone',
    run(scene) {
      const { circle, dice, note } = scene;
      const wish = { ...who(scene), when: dice.among(whens), duration: dice.among(durations) };
      return circle[send](scene.who, note(wish));
    },
  };
}

export const PLANNING = {
  invite: planning(10, 'invite', someGuests, SET_TIMES),
  'invite for whole days': planning(1, 'invite', someGuests, ['saturday'], ['all day', '2 days']),
  'post an open call': planning(10, 'invite', someOpenCall, SET_TIMES),
  'post an open call for now': planning(1, 'invite', someOpenCall, ['now']),
  ask: planning(6, 'ask', someGuests, STRETCHES),
  'ask about whole days': planning(1, 'ask', someGuests, ['next 2 months'], ['a weekend', 'all day']),
  'ask anyone': planning(2, 'ask', someOpenCall, STRETCHES),
  'start a series': planning(2, 'invite', someGuests, SET_RHYTHMS),
  'start a series of whole days': planning(0.7, 'invite', someGuests, ['every saturday'], ['all day']),
  'start an open series': planning(1, 'invite', someOpenCall, SET_RHYTHMS),
  'start a series that asks': planning(2, 'ask', someGuests, ['every week']),
  'start an open series that asks': planning(1, 'ask', someOpenCall, ['every week']),
  'leave a preview unsent': {
    weight: 2,
    by: 'anyone',
    run(scene) {
      const { circle, who, dice, note } = scene;
      const wish = note({ ...someGuests(scene), when: dice.among(SET_TIMES) });
      return circle.act(async (deps) => savePreview(deps, await circle.preview(who, wish)));
    },
  },
  'plan it again': {
    weight: 1,
    by: 'manager',
    suits: (plan) => plan.ended !== undefined,
    run: ({ circle, who, plan }) =>
      circle.manage(who, plan, async (deps) => {
        const { zone } = await requireMember(deps.store, who, plan.details.guildId);
        const wished = requestAgain(plan, { userId: who, channelId: null, zone, now: circle.now });
        const cache = new PeopleCache(deps, wished);
        const request = await withoutUninvitable(cache, wished);
        const keep = sameAgain(plan).filter((userId) => userId !== who);
        const { outcome } = await draftAgain(cache, request, keep);
        if (outcome.kind !== 'proposal') return;
        await launch(deps, await invitationFrom(deps, { id: newId(), request }, outcome.proposal, false));
      }),
  },
} satisfies Record<string, SimulatedAction>;
