// What happens around the plans: time passes, and people come, go and change their minds about each other.

import { avoid, stopAvoiding } from '../../../../src/members/avoid.ts';
import { setInvitationsFrom } from '../../../../src/members/invitations.ts';
import { addAway, changeMember } from '../../../../src/members/preferences.ts';
import { watchForClashes } from '../../../../src/plans/use-cases/calendar-clashes.ts';
import { forgetRole } from '../../../../src/plans/use-cases/roll-call.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../../../src/runtime/clock.ts';
import type { Interval } from '../../../../src/runtime/interval.ts';
import { setBarred, stopPlansOf } from '../../../../src/series/use-cases/moderating.ts';
import { GUILD_ID } from '../../circle/fake-server.ts';
import { type Circle, MODERATOR } from '../../circle.ts';
import { ROLES, somePerson } from '../community.ts';
import type { LifeAction } from './action.ts';

function life(weight: number, run: LifeAction['run']): LifeAction {
  return { weight, by: 'anyone', run };
}

const isoDate = (instant: number): string => new Date(instant).toISOString().slice(0, 10);

export function addToCalendar(circle: Circle, name: string, busy: readonly Interval[]): Promise<void> {
  const before = circle.calendars.get(name) ?? [];
  const after = [...before, ...busy];
  circle.calendars.set(name, after);
  return circle.act((deps) =>
    deps.store.transact((tx) => watchForClashes(deps)(tx, name, { before, after })),
  );
}

export const LIVING = {
  'wait minutes': life(12, ({ wait, dice, note }) => wait(note(dice.int(1, 20)) * MINUTE_MS)),
  'wait hours': life(14, ({ wait, dice, note }) => wait(note(dice.int(1, 20)) * HOUR_MS)),
  'wait days': life(5, ({ wait, dice, note }) => wait(note(dice.oneOf(1, 1, 2, 3, 7, 7, 21)) * DAY_MS)),
  avoid: life(2, ({ circle, who, whom }) => avoid(circle.store, who, whom)),
  'stop avoiding': life(1, ({ circle, who, whom }) => stopAvoiding(circle.store, who, whom)),
  'choose who may invite': life(1, ({ circle, who, dice, note }) =>
    setInvitationsFrom(circle.store, who, note(dice.oneOf('anyone', 'circle', 'nobody'))),
  ),
  'go away': life(2, ({ circle, who, dice, note }) => {
    const from = circle.now + dice.int(1, 9) * DAY_MS;
    const range = note({ from: isoDate(from), to: isoDate(from + dice.int(0, 7) * DAY_MS) });
    return changeMember(circle.store, who, (member) => addAway(member, [range], circle.now));
  }),
  'fill the calendar': life(2, ({ circle, who, dice }) => {
    const from = circle.now + dice.int(1, 200) * HOUR_MS;
    return addToCalendar(circle, who, [[from, from + 30 * HOUR_MS]]);
  }),
  'read private news': life(2, ({ circle, who }) => circle.takeNews(who)),
  'gain or lose roles': life(3, async ({ circle, who, dice, note }) =>
    circle.server.setRoles(who, note(dice.someOf([...circle.server.roleIds], 0.4))),
  ),
  'delete a role': life(0.5, async ({ circle, dice, note }) => {
    const roleId = note(dice.among(ROLES) ?? '');
    circle.server.roleIds.delete(roleId);
    if (note(dice.oneOf('heard', 'unheard')) === 'heard')
      await circle.act((deps) => forgetRole(deps, GUILD_ID, roleId));
  }),
  erase: life(1.5, ({ circle, who }) => circle.erase(who)),
  'leave the server': life(1.5, ({ circle, who, dice, note }) =>
    circle.leave(who, note({ noticed: dice.chance(0.4) })),
  ),
  'come back and join': life(6, async ({ circle, names, whom, dice }) => {
    const roles = circle.server.rolesOf(whom);
    await circle.add(whom, { ...somePerson(dice), roles, joined: true });
    await circle.befriend(whom, dice.someOf(names, 0.6));
  }),
  'bar or unbar': life(0.7, ({ circle, whom, dice, note }) =>
    setBarred(circle.deps, GUILD_ID, whom, note(dice.chance(0.6))),
  ),
  'stop all their plans': life(0.3, ({ circle, whom }) =>
    circle.act((deps) => stopPlansOf(deps, GUILD_ID, whom, MODERATOR)),
  ),
} satisfies Record<string, LifeAction>;
