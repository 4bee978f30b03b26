// A message that names somebody without pinging them is edited straight after it is posted.
import { expect, test } from 'vitest';
import { MINUTE_MS } from '../../src/runtime/clock.ts';
import { editPlan, fiveFriends, invite } from '../support/friends.ts';

/** Ann moves her plan. Bo avoids her and is not pinged, and the edit that brings in his name fails. */
async function noticeWithoutNames() {
  const { world, ann, bo, cy } = await fiveFriends();
  await bo.run('me avoid', { member: ann });
  const invitation = await invite(world, ann, { with: [bo, cy] });
  await world.idle();
  const otherEdits = new RegExp(`PATCH /channels/\\d+/messages/(?!${invitation.id})`);
  world.discord.faults.failNext(otherEdits, { status: 400, code: 130000 });
  await editPlan(ann, await ann.press(invitation, 'Manage'), { when: 'sat 7pm' });
  await world.idle();
  return { world, bo, cy, invitation, notice: world.channel.posts.at(-1) };
}

test('an edit that fails is tried again', async () => {
  const { world, bo, notice } = await noticeWithoutNames();
  expect(notice.record.mentionIds).not.toContain(bo.id);
  await world.advance(MINUTE_MS);
  expect(notice.record.mentionIds).toContain(bo.id);
});

test('the second try does not put old words back into a message that has been redrawn', async () => {
  const { world, bo, cy, invitation, notice } = await noticeWithoutNames();
  for (const guest of [bo, cy]) await guest.press(invitation, 'Going');
  await world.advance(MINUTE_MS);
  expect(notice.mentions).toEqual([]);
});
