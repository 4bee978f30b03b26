import ICAL from 'ical.js';
import type { Person } from '../../src/stand-in/driver/person.ts';
import type { Shown } from '../../src/stand-in/driver/shown.ts';
import { freeLoopbackOrigin } from '../../src/stand-in/loopback.ts';
import { more } from './friends.ts';

/** The settings of a bot that serves members' plans on a free loopback port. */
export async function servingEnv() {
  const { origin, hostname, port } = await freeLoopbackOrigin();
  return { PUBLIC_URL: origin, PORT: port, METRICS_HOST: hostname };
}

export const linkIn = ({ text }: { text: string }): string => /^http\S+\.ics$/m.exec(text)[0];

export function eventsIn(calendar: string) {
  return new ICAL.Component(ICAL.parse(calendar)).getAllSubcomponents('vevent').map((event) => {
    const value = (name: string) => event.getFirstPropertyValue(name);
    return {
      uid: value('uid'),
      title: value('summary'),
      start: String(value('dtstart')),
      status: value('status'),
      sequence: Number(value('sequence')),
    };
  });
}

export async function moveTo(organiser: Person, invitation: Shown, time: string) {
  const form = await organiser.press(await organiser.press(invitation, 'Manage'), 'Edit');
  await organiser.press(await organiser.submit(form, { Time: time }), /^Move to/);
}

export async function cancelPlan(organiser: Person, invitation: Shown) {
  const controls = await organiser.press(invitation, 'Manage');
  const shown = controls.buttons.includes('Cancel the plan') ? controls : await more(organiser, controls);
  await organiser.press(await organiser.press(shown, 'Cancel the plan'), 'Yes, cancel it');
}
