import { setTimeout as sleep } from 'node:timers/promises';
import { MINUTE_MS } from '../../../src/runtime/clock.ts';
import type { Person } from '../../../src/stand-in/driver/person.ts';
import type { Shown } from '../../../src/stand-in/driver/shown.ts';
import { copiesIn, type Scene } from './scene.ts';
import { pressDuringFault, tomorrowAt } from './steps.ts';
import { eventually, insist } from './waiting.ts';

const RSVPS = ['Going', 'Maybe', "Can't make it"];
/** The organiser's answer after each wave of the guests', which has the invitation drawn afresh. */
const WAVES = ['Maybe', 'Going', 'Maybe', 'Going'];

/** One each in planning, sending and reminding, and one in each wave of answers. */
export const FAULTS_PER_PLAN = 3 + WAVES.length;

export async function playPlan(scene: Scene, number: number): Promise<void> {
  const { rig, clock, tally, people } = scene;
  const room = scene.server.addChannel(`plan-${number}`);
  const organiser = people[0].in(room);
  const start = tomorrowAt(clock, 19);
  const ask = () => organiser.run('plan', { what: 'Games', people: 5, when: new Date(start).toISOString() });
  const posts = (pattern: RegExp) => room.posts.filter(({ content }) => pattern.test(content));
  const invitations = () => room.posts.filter(({ embeds }) => embeds.length > 0);
  scene.audits.push(() => {
    const offered = posts(/seat has opened/).flatMap(({ pinged }) => pinged);
    tally.doubledOffers += offered.length - new Set(offered).size;
    tally.doubledInvitations += copiesIn(invitations());
    tally.doubledReminders += copiesIn(posts(/Reminder/));
  });

  await rig.faultDuring({ act: ask });
  const preview = await insist(ask);
  await pressDuringFault(scene, organiser, preview, /^Send invitations/, /has been sent/);
  if (!(await eventually(() => invitations().length > 0))) return void tally.missingInvitations++;

  const [invitation] = invitations();
  const guests = people.filter(({ id }) => invitation.listed('Not answered').includes(id));
  for (const wave of WAVES.keys()) await answer(scene, invitation, guests, wave);

  await rig.faultOnReturnAt(start - 50 * MINUTE_MS);
  if (!(await eventually(() => posts(/Reminder/).length > 0))) tally.missingReminders++;
}

/** Each guest changes their answer. It counts as confirmed once they were told so, or the invitation showed it. */
async function answer(
  { rig, random, tally, people }: Scene,
  invitation: Shown,
  guests: Person[],
  wave: number,
) {
  // Declining gives the seat away, and a reaction stays on the message, so both come last.
  const isLast = wave === WAVES.length - 1;
  const isShown = ({ guest, label }) => invitation.listed(label).includes(guest.id);
  const answers = guests.map((guest) => {
    const labels = RSVPS.slice(0, isLast ? 3 : 2).filter((label) => !isShown({ guest, label }));
    return { guest, label: labels[random.below(2) % labels.length], delayMs: random.below(60), told: false };
  });
  let confirmed: typeof answers = [];
  await rig.faultDuring({
    act: () =>
      Promise.allSettled(
        answers.map(async (one, index) => {
          await sleep(one.delayMs);
          if (isLast && index === 0 && one.label !== 'Maybe')
            return one.guest.react(invitation, one.label === 'Going' ? '✅' : '❌');
          one.told = /^(You are|Noted)/.test((await one.guest.press(invitation, one.label)).text);
        }),
      ),
    afterwards() {
      confirmed = answers.filter((one) => one.told || isShown(one));
    },
  });

  const marker = { guest: people[0], label: WAVES[wave] };
  await insist(() => marker.guest.press(invitation, marker.label));
  await eventually(() => [marker, ...confirmed].every(isShown));
  tally.confirmedAnswers += confirmed.length;
  tally.lostAnswers += [marker, ...confirmed].filter((one) => !isShown(one)).length;
}
