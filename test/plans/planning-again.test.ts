import { expect, test } from 'vitest';
import { withoutUninvitable } from '../../src/matching/naming.ts';
import { PeopleCache } from '../../src/matching/people-cache.ts';
import { requestAgain, sameAgain } from '../../src/plans/use-cases/planning-again.ts';
import { draftAgain } from '../../src/plans/use-cases/previewing.ts';
import { CHANNEL_ID } from '../support/circle/fake-server.ts';
import { guestsOf, rankedFriends } from '../support/circle/previews.ts';

async function guestsAgain({ deps, now }, plan) {
  const wished = requestAgain(plan, { userId: 'Ann', channelId: CHANNEL_ID, zone: 'UTC', now });
  const cache = new PeopleCache(deps, wished);
  return guestsOf(await draftAgain(cache, await withoutUninvitable(cache, wished), sameAgain(plan)));
}

test('Plan again keeps a named guest who lacks the role', async () => {
  const circle = await rankedFriends();
  circle.server.setRoles('Bo', ['Chess']);
  const plan = await circle.invite('Ann', { people: 3, roleId: 'Chess', with: ['Ed'] });
  expect(await guestsAgain(circle, plan)).toEqual(['Bo', 'Ed']);
});

test('Plan again keeps a named guest who has not joined', async () => {
  const circle = await rankedFriends();
  await circle.add('Flo', { joined: false });
  expect(await guestsAgain(circle, await circle.invite('Ann', { with: ['Flo'] }))).toEqual(['Flo']);
});
