import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { fiveFriends, invite } from '../support/friends.ts';
import { cancelPlan, eventsIn, linkIn, moveTo, servingEnv } from '../support/subscribing.ts';

const isSkipped = spawnSync('vdirsyncer', ['--version']).status !== 0 && process.env.CI !== 'true';

/** Has vdirsyncer mirror a link into a folder. The function that it gives syncs, and reads the folder. */
async function mirror(link: string, folder: string) {
  const [config, entries] = [join(folder, 'vdirsyncer.conf'), join(folder, 'entries')];
  mkdirSync(entries);
  const lines = [
    ['[general]', `status_path = "${join(folder, 'status')}"`],
    ['[pair plans]', 'a = "feed"', 'b = "folder"', 'collections = null'],
    ['[storage feed]', 'type = "http"', `url = "${link}"`],
    ['[storage folder]', 'type = "filesystem"', `path = "${entries}"`, 'fileext = ".ics"'],
  ];
  writeFileSync(config, lines.flat().join('\n'));
  const run = (...args: string[]) => promisify(execFile)('vdirsyncer', ['--config', config, ...args]);
  await run('discover');
  return async () => {
    await run('sync');
    return readdirSync(entries).flatMap((name) => eventsIn(readFileSync(join(entries, name), 'utf8')));
  };
}

test.skipIf(isSkipped)('vdirsyncer keeps one entry through a plan, a move and a cancellation', async () => {
  const { world, ann, bo } = await fiveFriends({ env: await servingEnv() });
  const reply = await bo.run('calendar subscribe');
  const sync = await mirror(linkIn(reply), world.folder);
  expect(await sync()).toEqual([]);

  const title = `Crêpes, cider; and a title that is long enough to be folded ${'🥞'.repeat(8)}`;
  const invitation = await invite(world, ann, { what: title, people: 2 });
  await bo.press(invitation, 'Going');
  expect(await sync()).toMatchObject([{ title, start: '2027-03-05T19:00:00Z', status: 'CONFIRMED' }]);
  await moveTo(ann, invitation, 'sat 3pm');
  expect(await sync()).toMatchObject([{ title, start: '2027-03-06T15:00:00Z', status: 'TENTATIVE' }]);
  await cancelPlan(ann, invitation);
  expect(await sync()).toMatchObject([{ title, status: 'CANCELLED' }]);

  await bo.press(reply, 'New link');
  await expect(sync()).rejects.toThrow(/Not ?Found|404/i);
});
