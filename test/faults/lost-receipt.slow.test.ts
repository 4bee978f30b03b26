// A commit can land although the store reports a failure, as when its server crashes before it answers.
import { expect, test, vi } from 'vitest';
import { SECOND_MS } from '../../src/runtime/clock.ts';
import { StoreUnavailable } from '../../src/store/store.ts';
import { CommitPriority } from '../../src/store/transactions/commit-priority.ts';
import { expectListed, fiveFriends, ids, invitationsIn, invite } from '../support/friends.ts';

const UNCONFIRMED = /could not confirm.*try again/;

function failAfterNextCommit() {
  const commit = Reflect.get(CommitPriority.prototype, 'commit');
  const spy = vi.spyOn(CommitPriority.prototype, 'commit').mockImplementation(async function (change) {
    if (!(await commit.call(this, change))) return false;
    spy.mockRestore();
    throw new StoreUnavailable('The connection was lost.');
  });
}

/** As when PostgreSQL keeps a commit waiting for a lock, and takes other writes meanwhile. Gives what lets it land. */
function holdBackNextCommit() {
  const commit = Reflect.get(CommitPriority.prototype, 'commit');
  const spy = vi.spyOn(CommitPriority.prototype, 'commit');
  spy.mockRejectedValueOnce(new StoreUnavailable('The deadline has passed.'));
  return () => commit.apply(spy.mock.contexts[0], spy.mock.calls[0]);
}

test('a plan that was saved without a receipt is posted, once', async () => {
  const { world, ann } = await fiveFriends();
  const preview = await ann.run('plan', { what: 'Board games', people: 3, when: 'fri 7pm' });
  await world.idle();
  failAfterNextCommit();
  expect((await ann.press(preview, 'Send invitations')).text).toMatch(UNCONFIRMED);

  await world.advance(SECOND_MS);
  expect(invitationsIn(world.channel)).toHaveLength(1);
  expect((await ann.press(preview, 'Send invitations')).text).toMatch(/has been sent/);
  await world.idle();
  expect(invitationsIn(world.channel)).toHaveLength(1);
});

test('an answer that was saved without a receipt shows on the invitation', async () => {
  const { world, ann, bo } = await fiveFriends();
  const invitation = await invite(world, ann);
  await world.idle();
  failAfterNextCommit();
  expect((await bo.press(invitation, 'Going')).text).toMatch(UNCONFIRMED);

  await world.advance(SECOND_MS);
  await expectListed(invitation, 'Going', ann, bo);
});

test('an answer that lands only after the store is back shows too', async () => {
  const { world, ann, bo } = await fiveFriends();
  const invitation = await invite(world, ann);
  await world.idle();
  const land = holdBackNextCommit();
  expect((await bo.press(invitation, 'Going')).text).toMatch(UNCONFIRMED);
  await world.advance(SECOND_MS);

  await land();
  await world.advance(10 * SECOND_MS);
  expect(invitation.listed('Going (').sort()).toEqual(ids(ann, bo));
});

test('an invitation whose posting was saved without a receipt gets its reactions', async () => {
  const { world, ann } = await fiveFriends();
  // The reading of invitations that follows a start would add them too.
  await world.advance(SECOND_MS);
  world.discord.faults.afterRequest = ({ method, path }) => {
    if (method === 'POST' && path === `/channels/${world.channel.id}/messages`) failAfterNextCommit();
  };
  const invitation = await invite(world, ann);
  await world.advance(10 * SECOND_MS);
  expect([...invitation.record.reactions.keys()]).toEqual(['✅', '❌']);
});
