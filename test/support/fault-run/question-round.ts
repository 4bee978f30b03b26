import { setTimeout as sleep } from 'node:timers/promises';
import type { Person } from '../../../src/stand-in/driver/person.ts';
import type { Shown } from '../../../src/stand-in/driver/shown.ts';
import { copiesIn, noteFailure, type Scene } from './scene.ts';
import { pressDuringFault } from './steps.ts';
import { eventually, insist } from './waiting.ts';

export const TIMES_MENU = 'Times that work';

/** One each in asking, picking and settling. */
export const FAULTS_PER_QUESTION = 3;

interface Picker {
  guest: Person;
  menu: Shown;
  picks: string[];
}

/** Two of its four guests have not joined. Each picks one time that all share, and two others. */
export async function playQuestion(scene: Scene, number: number): Promise<void> {
  const { random, tally, people } = scene;
  const room = scene.server.addChannel(`question-${number}`);
  const organiser = people[0].in(room);
  const questions = () => room.posts.filter(({ embeds }) => embeds.length > 0);
  const notices = () => room.posts.filter(({ content }) => content.includes('is set for'));
  scene.audits.push(() => {
    tally.doubledQuestions += copiesIn(questions());
    tally.doubledNotices += copiesIn(notices());
  });

  const guests = random.some([...people.slice(1, 3), ...scene.unjoined.slice(0, 2)], 4);
  const preview = await insist(() => organiser.run('plan', { what: 'Lunch', with: guests }));
  await pressDuringFault(scene, organiser, preview, /^Ask which times work/, /I have asked/);
  if (!(await eventually(() => questions().length > 0))) return void tally.missingQuestions++;
  const [question] = questions();

  const menus = await Promise.all(guests.map((guest) => menuFor(guest, question)));
  const offered = timesIn(menus[0]).map(({ value }) => value);
  const [shared] = random.some(offered, 1);
  const pickers = guests.map((guest, index) => ({
    guest,
    menu: menus[index],
    picks: [...new Set([shared, ...random.some(offered, 2)])].sort(),
  }));
  await pick(scene, question, pickers.slice(0, -1));
  await pickLast(scene, question, pickers.at(-1));
  if (!(await eventually(() => notices().length > 0))) tally.missingNotices++;
}

/** A pick that was confirmed must be ticked in a fresh menu. Anyone else picks again. */
async function pick(scene: Scene, question: Shown, pickers: Picker[]) {
  const confirmed = await pickDuringFault(scene, question, pickers);
  for (const picker of pickers) {
    const menu = await menuFor(picker.guest, question);
    const ticked = timesIn(menu).flatMap((option) => (option.default ? option.value : []));
    if (ticked.join() === picker.picks.join()) continue;
    if (confirmed.includes(picker)) noteFailure(scene, 'lostPicks', picker.menu);
    await pickAgain({ ...picker, menu });
  }
}

/** The last pick settles the question. Once it is confirmed, the bot must do the rest unprompted. */
async function pickLast(scene: Scene, question: Shown, picker: Picker) {
  const confirmed = await pickDuringFault(scene, question, [picker]);
  if (confirmed.length === 0) await pickAgain(picker);
  if (!(await eventually(() => question.listed('Going').length === 5)))
    noteFailure(scene, 'missingSettlements', question);
}

/** Gives those whose picks were confirmed: they were told so, or the question showed it. */
async function pickDuringFault({ rig, random, tally }: Scene, question: Shown, pickers: Picker[]) {
  const delays = pickers.map(() => random.below(60));
  let confirmed: Picker[] = [];
  await rig.faultDuring({
    act: () =>
      Promise.allSettled(
        pickers.map(async ({ guest, menu, picks }, index) => {
          await sleep(delays[index]);
          await guest.choose(menu, TIMES_MENU, picks);
        }),
      ),
    afterwards() {
      const shown = [...question.listed('Answered'), ...question.listed('Going')];
      confirmed = pickers.filter(
        ({ guest, menu }) => /Saved|is settled for/.test(menu.text) || shown.includes(guest.id),
      );
    },
    // Picking and settling make more requests than the other steps, and the notice comes late among them.
    requests: 7,
  });
  tally.confirmedPicks += confirmed.length;
  return confirmed;
}

/** A reply that came late may have taken the menu away, once the question was settled. */
function pickAgain({ guest, menu, picks }: Picker) {
  return insist(async () => (menu.selects.length > 0 ? guest.choose(menu, TIMES_MENU, picks) : menu));
}

export function menuFor(guest: Person, question: Shown) {
  return insist(() => guest.press(question, 'Pick my times'));
}

export function timesIn(menu: Shown) {
  return menu.selects.find(({ placeholder }) => placeholder === TIMES_MENU).options;
}
