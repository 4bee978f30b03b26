import { DAY_MS, MINUTE_MS } from '../../../src/runtime/clock.ts';
import type { Person } from '../../../src/stand-in/driver/person.ts';
import type { Shown } from '../../../src/stand-in/driver/shown.ts';
import { menuFor, TIMES_MENU, timesIn } from './question-round.ts';
import { copiesIn, noteFailure, type Scene } from './scene.ts';
import { panelWith, pressDuringFault } from './steps.ts';
import { eventually, insist } from './waiting.ts';

/** One each in asking the first round, in the **Done** that settles it, and in asking the second. */
export const FAULTS_PER_SERIES = 3;

/** A series that asks every week. It is ended after two rounds. */
export async function playSeries(scene: Scene, number: number): Promise<void> {
  const { rig, tally, server, people, unjoined } = scene;
  const room = server.addChannel(`series-${number}`);
  const organiser = people[6].in(room);
  const guests = unjoined.slice(6);
  const rounds = () => room.posts.filter(({ embeds }) => embeds.length > 0);
  const notices = () => room.posts.filter(({ content }) => content.includes('is set for'));
  scene.audits.push(() => {
    tally.doubledQuestions += copiesIn(rounds().slice(1));
    tally.doubledNotices += copiesIn(notices());
  });

  const preview = await insist(() =>
    organiser.run('plan', { what: 'Campaign', with: guests, people: 3, when: 'every week' }),
  );
  await pressDuringFault(scene, organiser, preview, /^Ask which times work/, /I have asked/);
  if (!(await eventually(() => rounds().length > 0))) return void tally.missingQuestions++;
  const start = await settleByDone(scene, rounds()[0], [organiser, ...guests]);
  if (!(await eventually(() => notices().length > 0))) return void tally.missingNotices++;

  const daysToMonday = 7 - ((new Date(start).getUTCDay() + 6) % 7);
  await rig.faultOnReturnAt((Math.floor(start / DAY_MS) + daysToMonday) * DAY_MS + MINUTE_MS);
  if (!(await eventually(() => rounds().length > 1))) return void tally.missingRounds++;
  await endSeries(organiser, rounds()[1]);
}

/** A series that went on would ask again as the clock moves, and its later rounds would count as copies. */
async function endSeries(organiser: Person, round: Shown): Promise<void> {
  const hasEnded = () => !round.buttons.includes('Manage');
  await insist(async () => {
    if (hasEnded()) return round;
    const panel = await panelWith(organiser, round, /Cancel the plan/);
    return organiser.press(await organiser.press(panel, 'Cancel the plan'), 'End the series');
  });
  if (!(await eventually(hasEnded))) throw new Error('The series was not ended.');
}

/** The last regular can come only if need be, so the question waits for their **Done**. Gives the time. */
async function settleByDone(scene: Scene, question: Shown, regulars: Person[]): Promise<number> {
  const { value } = timesIn(await menuFor(regulars[0], question)).at(-1);
  for (const regular of regulars) {
    const isLast = regular === regulars.at(-1);
    const menu = await menuFor(regular, question);
    const { placeholder } = isLast ? menu.selects[1] : { placeholder: TIMES_MENU };
    await insist(() => regular.choose(menu, placeholder, [value]));
    if (isLast) await pressDuringFault(scene, regular, menu, /^Done/, /is settled for/);
    else await insist(() => regular.press(menu, 'Done'));
    scene.tally.confirmedPicks++;
  }
  if (!(await eventually(() => question.listed('Going').length === regulars.length)))
    noteFailure(scene, 'missingSettlements', question);
  return Number(value) * 1000;
}
