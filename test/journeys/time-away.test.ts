import { expect, test } from 'vitest';
import { LOCALE_NAMES } from '../../src/text/spoken-locales.ts';
import { exportOf, recordsHolding } from '../support/closeness.ts';
import { createWorld } from '../support/world.ts';

const now = '2027-03-01T09:00:00Z';
const PICKER = 'Pick the days you are away';

test('plans keep clear of hours and patterns, and use the time between', async () => {
  const world = await createWorld({ now });
  const [ann, bo] = await world.join(['Ann', 'Bo']);
  await world.befriend([ann, bo]);
  await bo.run('me away', { dates: 'wed 22:00-12:00, thu 14:00-23:00' });
  const saved = await bo.run('me away', { dates: '4 on 1 off from 8 March' });
  expect(saved.text).toContain('The next are Mon 8 Mar to Thu 11 Mar; Sat 13 Mar to Tue 16 Mar;');

  const firstTime = async (when) =>
    new Date((await ann.run('plan', { what: 'Tea', people: 2, when })).times[0]).toISOString();
  expect(await firstTime('thursday')).toMatch(/^2027-03-04T12:00/);
  expect(await firstTime('13-21 March')).toMatch(/^2027-03-17/);
  expect((await bo.run('me show')).text).toContain('4 on 1 off');
});

test('absences that begin on one day are removed one by one, exported and erased', async () => {
  const world = await createWorld({ now });
  const [ann] = await world.join(['Ann']);
  await ann.run('me away', { dates: 'sat 9-12, 14-18' });
  const list = await ann.run('me away', { dates: 'every other weekend until 1 May' });
  await ann.choose(
    list,
    'Remove dates',
    list.selects[0].options.find(({ label }) => label.includes('09:00')).value,
  );
  expect((await exportOf(ann)).away).toEqual([
    { from: '2027-03-06', to: '2027-05-01', repeat: { everyDays: 14, on: [0, 1] } },
    { from: '2027-03-06', to: '2027-03-06', hours: [840, 1080] },
  ]);
  const warning = await ann.run('me forget');
  await ann.press(warning, warning.buttons[0]);
  expect(await recordsHolding(world.bot.store, '2027-03-06')).toEqual([]);
});

test('the picker adds and takes back days, and an old one leaves alone what was added since', async () => {
  const world = await createWorld({ now });
  const [ann] = await world.join(['Ann']);
  const picked = await ann.choose(await ann.run('me away'), PICKER, [
    '2027-03-02',
    '2027-03-03',
    '2027-03-04',
  ]);
  expect(picked.text).toContain('**Tue 2 Mar to Thu 4 Mar 2027**');
  await ann.run('me away', { dates: '20-30 March' });
  await world.restart();
  const changed = await ann.choose(picked, PICKER, ['2027-03-02', '2027-03-04']);
  expect((await exportOf(ann)).away).toEqual([
    { from: '2027-03-02', to: '2027-03-02' },
    { from: '2027-03-04', to: '2027-03-04' },
    { from: '2027-03-20', to: '2027-03-30' },
  ]);
  await ann.choose(changed, PICKER, []);
  expect((await exportOf(ann)).away).toEqual([{ from: '2027-03-26', to: '2027-03-30' }]);
});

test('the most patterns, at their longest, can be shown in every language', async () => {
  const world = await createWorld({ now, rateLimits: false });
  const [ann] = await world.join(['Ann']);
  const turns = '1 on 2 off 3 on 4 off 5 on 6 off 7 on 8 off';
  for (const day of [10, 11, 12, 13, 14])
    await ann.run('me away', { dates: `${turns} from ${day} March 1am-2am, 3am-4am, 13-14, 15-16, 17-18` });
  expect((await ann.run('me away', { dates: 'tomorrow' })).text).toContain('25 absences');
  for (const locale of Object.keys(LOCALE_NAMES)) {
    ann.user.locale = locale;
    world.clock.advance(60_000);
    expect((await ann.run('me away')).selects[0].options, locale).toHaveLength(25);
    expect((await ann.run('me show')).embeds, locale).toHaveLength(1);
  }
});
