import { setTimeout as sleep } from 'node:timers/promises';
import type { Person } from '../../../src/stand-in/driver/person.ts';
import type { Shown } from '../../../src/stand-in/driver/shown.ts';
import { copiesIn, type Scene } from './scene.ts';
import { panelWith, pressDuringFault, tomorrowAt } from './steps.ts';
import { eventually, insist } from './waiting.ts';

/** One each in posting it, in a rush for its seats, in starting its thread, and in posting its groups. */
export const FAULTS_PER_OPEN_CALL = 4;

const SEATS = 5;

/** Six people want the four seats beside the organiser's. */
export async function playOpenCall(scene: Scene, number: number): Promise<void> {
  const { clock, tally, server, people, unjoined } = scene;
  const room = server.addChannel(`call-${number}`);
  const organiser = people[5].in(room);
  const calls = () => room.posts.filter(({ content }) => content.includes('is planning'));
  const groups = () => room.posts.filter(({ content }) => content.includes('The groups for'));
  scene.audits.push(() => {
    tally.doubledGroups += copiesIn(groups());
    tally.doubledInvitations += copiesIn(calls());
  });

  const when = new Date(tomorrowAt(clock, 14)).toISOString();
  const what = `Club night ${number}`;
  const preview = await insist(() => organiser.run('plan', { what, open: true, people: SEATS, when }));
  await pressDuringFault(scene, organiser, preview, /^Post the open call/, /has been sent/);
  if (!(await eventually(() => calls().length > 0))) return void tally.missingInvitations++;
  const [call] = calls();
  await signUp(scene, call, unjoined.slice(0, 6));

  await pressDuringFault(scene, organiser, await panelWith(organiser, call, /thread/), /thread/, /is open/);
  const inThread = () => server.threads.find(({ id }) => id === call.id)?.memberIds ?? [];
  if (!(await eventually(() => call.listed('Going').every((id) => inThread().includes(id)))))
    tally.missingThreads++;

  const split = await insist(async () => {
    const panel = await panelWith(organiser, call, /Split into groups/);
    const first = await organiser.press(panel, 'Split into groups');
    return first.selects.length > 0 ? organiser.choose(first, 'Group size', '2-2') : first;
  });
  await pressDuringFault(scene, organiser, split, /^Post the groups/, /are posted/);
  if (!(await eventually(() => groups().length > 0))) tally.missingGroups++;
}

/** Whoever was told that they have a seat must keep it, and whoever was told that they wait must be on the list. */
async function signUp({ rig, random, tally }: Scene, call: Shown, guests: Person[]): Promise<void> {
  const answers = guests.map((guest) => ({ guest, delayMs: random.below(60), list: undefined }));
  const press = async (answer: (typeof answers)[number]) => {
    const reply = await answer.guest.press(call, 'Going');
    if (reply.text.startsWith('You are')) answer.list = /waiting list/.test(reply.text) ? 'Waiting' : 'Going';
    return reply;
  };
  let confirmed: typeof answers = [];
  await rig.faultDuring({
    act: () => Promise.allSettled(answers.map((answer) => sleep(answer.delayMs).then(() => press(answer)))),
    afterwards() {
      confirmed = answers.filter(({ list }) => list);
    },
    requests: 8,
  });
  for (const answer of answers) if (!confirmed.includes(answer)) await insist(() => press(answer));

  const isShown = ({ guest, list }: (typeof answers)[number]) => call.listed(list).includes(guest.id);
  await eventually(() => answers.every(isShown));
  tally.confirmedAnswers += confirmed.length;
  tally.lostAnswers += answers.filter((answer) => !isShown(answer)).length;
}
