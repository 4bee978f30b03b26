// The ways through the bot that `screenshots.ts` takes. Controls are named by message key, so a tour works in any language.
import { DAY_MS } from '../src/runtime/clock.ts';
import type { MovableClock } from '../src/runtime/movable-clock.ts';
import type { Person } from '../src/stand-in/driver/person.ts';
import type { Shown } from '../src/stand-in/driver/shown.ts';
import { english, type Text } from '../src/text/catalogue.ts';

interface Stage {
  people: Person[];
  clock: MovableClock;
  text: Text;
  /** Saves the view as this person sees it, and returns the view. */
  see<View extends Shown>(name: string, reader: Person, view: View): Promise<View>;
  /** The newest public message with this button. */
  newest(label: string): Promise<Shown>;
}

export type Tour = (stage: Stage) => Promise<void>;

const firstFive = ({ people }: Stage) => people as [Person, Person, Person, Person, Person];

/** Picks the times at these places in a question's menu. */
async function pick({ text }: Stage, guest: Person, question: Shown, places: number[]): Promise<Shown> {
  const menu = await guest.press(question, text('pick-open'));
  const options = menu.selects[0]?.options?.filter((_, place) => places.includes(place)) ?? [];
  return guest.choose(
    menu,
    text('pick-menu'),
    options.map(({ value }) => value),
  );
}

async function asking(stage: Stage): Promise<void> {
  const { text, see, newest } = stage;
  const [ada, ben, chloe, dev] = firstFive(stage);
  const chosen = await see('preview-of-chosen', ada, await ada.run('plan', { what: 'Board games' }));
  await see('preview-chart', ada, await ada.press(chosen, text('preview-picture')));
  await see('preview-of-chosen-more', ada, await ada.press(chosen, text('button-more')));
  const preview = await see(
    'preview',
    ada,
    await ada.run('plan', { what: 'Dinner', with: [ben, chloe, dev] }),
  );
  await see('preview-more', ada, await ada.press(preview, text('button-more')));
  await ada.press(preview, text('button-less'));
  await see('asked', ada, await ada.press(preview, text('ask-times')));
  const question = await see('question', ben, await newest(text('pick-open')));
  await see('pick-menus', ben, await ben.press(question, text('pick-open')));
  await see('picked', ben, await pick(stage, ben, question, [1, 3]));
  await pick(stage, chloe, question, [2, 3]);
  const manage = () => ada.press(question, text('manage-button'));
  await see('question-manage', ada, await manage());
  for (const key of ['question-settle-now', 'deadline-button', 'button-more'] as const)
    await see(key, ada, await ada.press(await manage(), text(key)));
  await see('last-pick', dev, await pick(stage, dev, question, [3]));
  await see('invitation', dev, await newest(text('rsvp-maybe')));
  const panel = await see('manage', ada, await manage());
  await see('manage-more', ada, await ada.press(panel, text('button-more')));
  await see('guests-and-seats', ada, await ada.press(panel, text('guests-button')));
}

async function declining(stage: Stage): Promise<void> {
  const { text, see, newest } = stage;
  const [ada, ben, chloe] = firstFive(stage);
  const preview = await ada.run('plan', { what: 'Birthday', with: [ben, chloe], people: 3 });
  await see('sent', ada, await ada.press(preview, text('preview-send')));
  const invitation = await see('invitation-unanswered', ben, await newest(text('rsvp-maybe')));
  await see('declined', ben, await ben.press(invitation, text('rsvp-no')));
  const notice = await see('guest-absent', ada, await newest(text('absence-go-on')));
  await see('reschedule', ada, await ada.press(notice, text('manage-reschedule')));
}

async function clubNight(stage: Stage): Promise<void> {
  const { people, text, see, newest } = stage;
  const [ada, ben] = firstFive(stage);
  const preview = await ada.run('plan', { what: 'Club night', open: true, when: 'every thursday 7pm' });
  await ada.press(await see('open-call-preview', ada, preview), text('preview-post-open-call'));
  const call = await newest(text('seat-me-with'));
  for (const person of people.slice(1, 10)) await person.press(call, text('rsvp-going'));
  await see('open-call', ben, call);
  await see('seat-me-with', ben, await ben.press(call, text('seat-me-with')));
  const groups = await ada.press(await ada.press(call, text('manage-button')), text('split-button'));
  await see('splitting', ada, groups);
  await see('groups-posted', ada, await ada.press(groups, text('split-post')));
}

async function campaign(stage: Stage): Promise<void> {
  const { clock, text, see, newest } = stage;
  const [ada, ben, chloe, dev] = firstFive(stage);
  const options = { with: [ben, chloe, dev], needs: `${ben}`, 'at-least': 3, when: 'every week' };
  const preview = await see('series-preview', ada, await ada.run('plan', { what: 'Campaign', ...options }));
  await ada.press(preview, text('ask-times'));
  const question = await see('series-question', ben, await newest(text('pick-open')));
  const panel = await see('series-manage', ada, await ada.press(question, text('manage-button')));
  await see('series-more', ada, await ada.press(panel, text('button-more')));
  const plans = await see('plans', ada, await ada.run('plans'));
  const first = plans.selects[0]?.options?.[0]?.value ?? '';
  await see('plans-chosen', ada, await ada.choose(plans, text('plans-pick-one'), first));
  const skipping = await ada.press(await ada.press(question, text('manage-button')), text('manage-cancel'));
  await see('series-cancel', ada, skipping);
  await see('series-skipped', ada, await ada.press(skipping, text('repeat-skip')));
  clock.advance(DAY_MS);
  await see('plans-between-rounds', ben, await ben.run('plans'));
}

async function commands(stage: Stage): Promise<void> {
  const { see } = stage;
  const [ada] = firstFive(stage);
  for (const name of [
    'help',
    'setup',
    'plan',
    'me show',
    'me away',
    'me avoid',
    'me forget',
    'calendar list',
  ])
    await see(name.replace(' ', '-'), ada, await ada.run(name));
  await see('no-group', ada, await ada.run('plan', { what: 'Party', people: 12, strangers: 0 }));
}

async function firstMinute(stage: Stage): Promise<void> {
  const { text, see, newest } = stage;
  const [ada, ben, chloe] = firstFive(stage);
  // The welcome was posted before the server's language was changed.
  const welcome = await see('welcome', ada, await newest(english('welcome-start')));
  await ada.press(welcome, english('welcome-start'));
  await see('join-card', ben, await newest(text('join-button')));
  await see('join-prompt', ada, await ada.run('plan', { what: 'Dinner', with: [ben, chloe] }));
  await see('joined', ada, await ada.run('join', { timezone: 'London' }));
  await see('too-few-joined', ada, await ada.run('plan', { what: 'Coffee' }));
  await ada.press(await ada.run('plan', { what: 'Tea', with: [ben], people: 2 }), text('preview-send'));
  await see('guest-receipt', ben, await ben.press(await newest(text('rsvp-maybe')), text('rsvp-going')));
}

export const TOURS: Tour[] = [asking, declining, clubNight, campaign, commands];
export const NEW_SERVER_TOURS: Tour[] = [firstMinute];
