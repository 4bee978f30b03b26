// Today's bot, started on what a released bot left behind. `scripts/write-mid-life-fixture.ts` wrote the fixtures.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { MINUTE_MS } from '../../../src/runtime/clock.ts';
import { Person } from '../../../src/stand-in/driver/person.ts';
import { Room } from '../../../src/stand-in/driver/room.ts';
import { Shown } from '../../../src/stand-in/driver/shown.ts';
import { restore } from '../../../src/store/backups/backup.ts';
import { servingEnv } from '../../support/subscribing.ts';
import { createWorld } from '../../support/world.ts';
import { restoreDiscord } from './saved-discord.ts';

const FIXTURES = join(import.meta.dirname, '../fixtures');

export const RELEASES = readdirSync(FIXTURES).flatMap((name) => /^mid-life-(.*)$/.exec(name)?.[1] ?? []);

export function fixtureFile(release: string, name: string): Buffer {
  return gunzipSync(readFileSync(join(FIXTURES, `mid-life-${release}`, `${name}.gz`)));
}

export async function upgradedWorld(release: string, from: 'store' | 'backup' = 'store') {
  const saved = JSON.parse(fixtureFile(release, 'shown.json').toString());
  const env = { SECRET_KEY: saved.secretKey, ...(await servingEnv()) };
  const world = await createWorld({ now: saved.now + MINUTE_MS, env, start: false, rateLimits: false });
  const { platform } = world.discord;
  restoreDiscord(platform, saved.discord);
  const name = from === 'store' ? 'convene.db' : 'convene.backup';
  const path = join(world.folder, name);
  writeFileSync(path, fixtureFile(release, name));
  if (from === 'backup')
    await restore({ databaseUrl: world.env.DATABASE_URL, secretKey: saved.secretKey }, path);
  await world.start();
  await world.idle();

  const channels = [...platform.channels.values()];
  const savedIds = new Set(saved.discord.messages.map(({ id }) => id));
  const savedMessages = channels
    .flatMap(({ messages }) => messages.filter(({ id }) => savedIds.has(id)))
    .map((message) => new Shown(platform, message));

  // Version 0.1.0 could leave names unreadable. The world checks only messages that were never edited.
  for (const { record } of savedMessages) record.editedAt ??= record.createdAt;

  /** The channel of one of the scenes in `mid-life-scenes.ts`, or its private thread, with everybody looking at it. */
  function scene(sceneName: string) {
    const [channel, thread] = channels.filter((one) => one.name === sceneName);
    const room = new Room(platform, channel.messages.length === 0 && thread ? thread : channel);
    const people = [...platform.users.values()].map((user) => [
      user.name.toLowerCase(),
      new Person(world.discord, user, room.record),
    ]);
    const invitations = () => room.posts.filter(({ embeds }) => embeds.length > 0);
    return {
      ...Object.fromEntries(people),
      room,
      thread: thread && new Room(platform, thread),
      invitations,
      /** The latest one from before the upgrade. */
      invitation: invitations().findLast(({ id }) => savedIds.has(id)),
      /** The last message from before the upgrade. */
      notice: room.posts.findLast(({ id }) => savedIds.has(id)),
      /** Who was pinged by each message since the upgrade that matches. */
      pingsFor: (pattern: RegExp) =>
        room.posts
          .filter(({ id, text }) => !savedIds.has(id) && pattern.test(text))
          .map(({ pinged }) => pinged.map((id) => platform.users.get(id).name).sort()),
    };
  }

  return {
    release,
    world,
    saved,
    savedMessages,
    scene,
    hasScene: (sceneName: string) => channels.some((one) => one.name === sceneName),
    privateReply: (label: string) => savedMessages.find(({ id }) => id === saved.privateReplies[label]),
    /** Moves the clock to a time in 2027, such as `03-05T18:01`. */
    passTo: (time: string) => world.advance(Date.parse(`2027-${time}Z`) - world.clock.now()),
  };
}
