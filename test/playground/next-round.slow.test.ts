import { expect, onTestFinished, test } from 'vitest';
import { skipToNextRound } from '../../src/playground/next-round.ts';
import { CLUBS } from '../../src/playground/sample/clubs.ts';
import { openSandbox } from '../../src/playground/sandbox.ts';
import { pickDays } from '../support/friends.ts';

test('the clock moves a campaign from round to round, with the reminder on the way', async () => {
  const sandbox = await openSandbox({ clubs: CLUBS.slice(0, 1), now: Date.UTC(2027, 2, 1, 9) });
  onTestFinished(() => sandbox.close());
  await expect(skipToNextRound(sandbox)).rejects.toThrow('No series is running');

  const { residents, server } = sandbox.community;
  const people = residents.slice(0, 4).map(({ person }) => person);
  const [organiser, ...others] = people;
  const options = {
    what: 'Campaign',
    with: others,
    needs: `${others[0]}`,
    'at-least': 3,
    when: 'every week',
  };
  await organiser.press(await organiser.run('plan', options), 'Ask which times work');
  const first = server.general.posts.at(-1);
  for (const person of people) {
    const menu = await person.press(first, 'Pick my times');
    const all = menu.buttons.includes('Show all times') ? await person.press(menu, 'Show all times') : menu;
    await pickDays(person, all, ['Tue', 'Wed']);
  }

  await skipToNextRound(sandbox);
  const [reminder, second] = server.general.posts.slice(-2);
  expect(reminder.text).toContain('Reminder');
  expect((await organiser.press(second, 'Pick my times')).buttons).toContain('Same as last time');
});
