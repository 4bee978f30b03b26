import { expect, onTestFinished, test } from 'vitest';
import { stageClubNight } from '../../src/playground/club-night.ts';
import { CLUBS } from '../../src/playground/sample/clubs.ts';
import { openSandbox } from '../../src/playground/sandbox.ts';
import { groupsIn, previewOfGroups } from '../support/groups.ts';

test('the club night is staged in any language, and its tables follow the clubs', async () => {
  const sandbox = await openSandbox({ clubs: CLUBS.slice(1, 3), now: Date.UTC(2027, 2, 1, 9) });
  onTestFinished(sandbox.close);
  const { residents, server } = sandbox.community;
  const organiser = residents[0].person;
  organiser.user.locale = 'de';
  await stageClubNight(sandbox);
  organiser.user.locale = 'en-GB';

  const preview = await previewOfGroups(organiser, server.general.posts.at(-1), '4-4');
  const clubOf = (id: string) => residents.find(({ person }) => person.id === id).club;
  const tables = [...groupsIn(preview).values()];
  expect(tables.map((table) => new Set(table.map(clubOf)).size)).toEqual([1, 1, 1, 1]);
});
