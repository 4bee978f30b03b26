import { type Clock, DAY_MS, HOUR_MS } from '../../../src/runtime/clock.ts';
import type { Person } from '../../../src/stand-in/driver/person.ts';
import type { Shown } from '../../../src/stand-in/driver/shown.ts';
import type { Scene } from './scene.ts';
import { insist } from './waiting.ts';

export function tomorrowAt(clock: Clock, hour: number): number {
  return (Math.floor(clock.now() / DAY_MS) + 1) * DAY_MS + hour * HOUR_MS;
}

/** Presses a button of a private message while a fault strikes. Whoever saw no `confirmation` presses again. */
export async function pressDuringFault(
  { rig }: Scene,
  person: Person,
  message: Shown,
  label: RegExp,
  confirmation: RegExp,
): Promise<void> {
  const { custom_id: id } = message.record.components
    .flatMap((row) => row.components)
    .find((control) => label.test(control.label ?? ''));
  if (confirmation.test(message.text)) throw new Error(`${confirmation} is on show before the press.`);
  const press = () => person.use(message, id);
  await rig.faultDuring({ act: press, requests: 6 });
  if (!confirmation.test(message.text)) await insist(press);
}

/** The private message that `open` gives, with **More** pressed if that is where the button is. */
export function showing(person: Person, label: RegExp, open: () => Promise<Shown>): Promise<Shown> {
  return insist(async () => {
    const message = await open();
    const isHidden = message.buttons.includes('More') && !message.buttons.some((one) => label.test(one));
    return isHidden ? person.press(message, 'More') : message;
  });
}

export function panelWith(organiser: Person, invitation: Shown, label: RegExp): Promise<Shown> {
  return showing(organiser, label, () => organiser.press(invitation, 'Manage'));
}
