import type { Person } from '../../../src/stand-in/driver/person.ts';
import type { Shown } from '../../../src/stand-in/driver/shown.ts';
import { copiesIn, type Scene } from './scene.ts';
import { panelWith, pressDuringFault, showing, tomorrowAt } from './steps.ts';
import { eventually, insist } from './waiting.ts';

/** One each in sending to a private thread, making a server event, and moving that to a voice channel. */
export const FAULTS_PER_PRIVATE_PLAN = 3;

export async function playPrivatePlan(scene: Scene, number: number): Promise<void> {
  const { clock, tally, server, people, unjoined } = scene;
  const room = server.addChannel(`private-${number}`);
  const organiser = people[3].in(room);
  const guests = [people[4], unjoined[2]];
  const what = `Secret ${number}`;
  const threads = () => server.threads.filter(({ name }) => name === what);
  const invitations = () => threads().flatMap(({ posts }) => posts.filter(({ embeds }) => embeds.length > 0));
  scene.audits.push(() => {
    tally.doubledThreads += copiesIn(threads());
    tally.doubledInvitations += copiesIn(invitations());
  });

  organiser.setRoles([server.addRole(`Host ${number}`, ['CreateEvents'])]);
  const when = new Date(tomorrowAt(clock, 9)).toISOString();
  const preview = await showing(organiser, /private thread/, () =>
    organiser.run('plan', { what, with: guests, people: 3, when }),
  );
  await pressDuringFault(scene, organiser, preview, /private thread/, /has been sent/);
  if (!(await eventually(() => invitations().length > 0))) return void tally.missingInvitations++;
  const isInside = ({ id }: Person) => threads()[0].memberIds.includes(id);
  if (!(await eventually(() => [organiser, ...guests].every(isInside)))) tally.missingThreads++;

  await playEvent(scene, organiser.in(threads()[0]), invitations()[0], what);
}

async function playEvent(scene: Scene, organiser: Person, invitation: Shown, what: string): Promise<void> {
  const { rig, tally, server } = scene;
  const events = () => server.events.filter(({ name }) => name === what);
  scene.audits.push(() => {
    tally.doubledEvents += copiesIn(events());
  });
  const panel = await panelWith(organiser, invitation, /server event/);
  await pressDuringFault(scene, organiser, panel, /server event/, /is now|events/);
  if (!(await eventually(() => events().length > 0))) return void tally.missingEvents++;

  const lounge = server.addChannel('lounge', { type: 'voice' });
  const openForm = () =>
    insist(async () => organiser.press(await panelWith(organiser, invitation, /Edit/), 'Edit'));
  const where = `${lounge}`;
  const form = await openForm();
  await rig.faultDuring({ act: () => organiser.submit(form, { where }), requests: 7 });
  if (!invitation.text.includes(where))
    await insist(async () => organiser.submit(await openForm(), { where }));
  if (!(await eventually(() => events().some((event) => event.channel_id === lounge.id))))
    tally.missingEvents++;
}
