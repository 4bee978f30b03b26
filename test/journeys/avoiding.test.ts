import { expect, test } from 'vitest';
import { fiveFriends, invitationsIn, invite, postsLike } from '../support/friends.ts';

const NO = "Can't make it";

/** Each plays one story. `avoid` is where Bo avoids Ann, or Cy, in one of two otherwise equal worlds. */
const STORIES = {
  'being named by the one avoided, nudged and moved': async ({ world, ann, bo }, see, avoid) => {
    await avoid(ann);
    see(await ann.run('plan', { what: 'Tea', people: 2, with: [bo], when: 'friday' }));
    await invite(world, ann, { people: 2, with: [bo] });
    see(await ann.press(await ann.run('plans'), 'Nudge'));
    see(await ann.press(see(await ann.press(await ann.run('plans'), 'Reschedule')), /^Move to/));
    await world.post(/has moved/);
  },
  'being named when nothing fits': async ({ ann, bo }, see, avoid) => {
    await avoid(ann);
    await bo.run('me away', { dates: '1 to 7 March' });
    see(await ann.run('plan', { what: 'Tea', people: 2, with: [bo], when: 'friday' }));
  },
  'being named together by a third': async ({ world, ann, bo, cy }, see, avoid) => {
    await avoid(cy);
    const invitation = await invite(world, ann, { with: [bo, cy] });
    see(await cy.press(invitation, NO));
    see(await cy.press(invitation, 'Going'));
    see(await ann.run('plans'));
  },
  'avoiding after the invitation': async ({ world, ann, cy }, see, avoid) => {
    const invitation = await invite(world, ann);
    await avoid(ann);
    await avoid(cy);
    see(await cy.press(invitation, NO));
    await world.post(/A seat has opened/);
    see(await ann.press(see(await ann.press(await ann.run('plans'), 'Reschedule')), /^Move to/));
  },
  'sitting at an open call': async ({ world, ann, bo, cy }, see, avoid) => {
    await avoid(cy);
    const preview = await ann.run('plan', { what: 'Party', people: 10, when: 'fri 7pm' });
    await ann.press(await ann.press(preview, 'Make it an open call'), 'Post the open call');
    const [call] = invitationsIn(world.channel);
    await bo.press(call, 'Going');
    see(await cy.press(call, 'Going'));
  },
};

test.each(Object.keys(STORIES))('others see the same with and without an avoid list: %s', async (name) => {
  async function seenBy(isAvoiding) {
    const friends = await fiveFriends();
    const { world, ...people } = friends;
    const names = new Map(Object.entries(people).map(([who, { id }]) => [id, who]));
    const seen = [];
    const see = (message) => {
      const shown = [
        message.text,
        message.buttons,
        message.selects.map(({ options }) => options?.map(({ label }) => label)),
      ];
      // People stand in the order of their ids, which differ from world to world.
      seen.push(
        JSON.stringify(shown)
          .replace(/answer by <t:\d+/, 'answer by a deadline that follows the real clock')
          .replace(/\d{17,}/g, (id) => names.get(id) ?? 'id')
          .split(/\W+/)
          .sort()
          .join(' '),
      );
      return message;
    };
    await STORIES[name](friends, see, async (member) => isAvoiding && people.bo.run('me avoid', { member }));
    await world.idle();
    postsLike(world.channel, /Tea|Party|Board games/).forEach(see);
    return seen;
  }
  const [withList, without] = [await seenBy(true), await seenBy(false)];
  expect(withList.length).toBeGreaterThan(0);
  expect(withList).toEqual(without);
});
