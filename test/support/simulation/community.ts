import { changeMember } from '../../../src/members/preferences.ts';
import { DAY_MS, HOUR_MS } from '../../../src/runtime/clock.ts';
import type { Person } from '../circle.ts';
import { Circle, MODERATOR, MONDAY_MORNING } from '../circle.ts';
import type { Dice } from './dice.ts';

const NAMES = ['Ann', 'Bo', 'Cy', 'Di', 'Ed', 'Fay', 'Gus', 'Hal', 'Ivy', 'Jo', 'Kim', 'Lu'];
export const ROLES = ['Tank', 'Healer', 'Damage'];

export function somePerson(dice: Dice): Person {
  return {
    zone: dice.oneOf('Europe/Berlin', 'Europe/Berlin', 'Europe/London', 'UTC', 'America/Sao_Paulo'),
    hours: dice.oneOf('daily 08:00-23:00', 'daily 08:00-23:00', 'daily 08:00-23:00', 'daily 17:00-23:00'),
    roles: dice.someOf(ROLES, 0.45),
    joined: dice.chance(0.9),
  };
}

/** A server of five to twelve people, in one of the weeks around the day on which Europe's clocks change. */
export async function someCommunity(dice: Dice): Promise<{ circle: Circle; names: string[] }> {
  const circle = new Circle(MONDAY_MORNING + dice.int(0, 27) * DAY_MS + dice.int(0, 23) * HOUR_MS);
  const names = NAMES.slice(0, dice.int(5, NAMES.length));
  for (const role of ROLES) circle.server.roleIds.add(role);
  await circle.add(MODERATOR, { joined: false });
  for (const name of names) {
    const person = somePerson(dice);
    await circle.add(name, person);
    if (!person.joined || !dice.chance(0.25)) continue;
    await changeMember(circle.store, name, (member) => {
      member.remindByDm = true;
    });
    if (dice.chance(0.3)) circle.channel.closedDms.add(name);
  }
  for (const name of names) await circle.befriend(name, dice.someOf(names, 0.6));
  return { circle, names };
}
