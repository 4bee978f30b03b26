import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { inviteUrl } from '../../src/discord/plumbing/permissions.ts';
import { MovableClock } from '../../src/runtime/movable-clock.ts';
import { StandIn } from '../../src/stand-in/discord/stand-in.ts';
import { sqliteUrl } from '../../src/store/database-url.ts';
import { counter, fill, OTHER_KEY } from '../store/support/records.ts';
import { freePort } from '../support/database-servers.ts';
import { convene, failure } from '../support/run-cli.ts';
import { TEST_KEY, tempFolder, tempStore } from '../support/temp-store.ts';

describe('convene doctor', () => {
  async function discord(shardCount = 1) {
    const standIn = await StandIn.start({ clock: new MovableClock(Date.UTC(2027, 2, 1)), shardCount });
    onTestFinished(() => standIn.stop());
    return standIn;
  }

  test('passes a new installation set up in .env, and prints the invite link', async () => {
    const standIn = await discord();
    const folder = tempFolder();
    writeFileSync(join(folder, '.env'), `DISCORD_TOKEN=${standIn.env.DISCORD_TOKEN}`);
    const { status, stdout } = await convene(folder, ['doctor'], {
      DISCORD_API_URL: standIn.env.DISCORD_API_URL,
    });
    expect(status).toBe(0);
    expect(stdout.match(/^ok +\w+/gm)).toHaveLength(4);
    expect(stdout).toContain(inviteUrl(standIn.platform.bot.id));
    expect(stdout).not.toContain(standIn.env.DISCORD_TOKEN);
  });

  test('warns of a key that others can read and of too few shards, and still passes', async () => {
    const standIn = await discord(3);
    const folder = tempFolder();
    await tempStore({ databaseUrl: sqliteUrl(join(folder, 'data/convene.db')) });
    chmodSync(join(folder, 'data/convene.db.key'), 0o644);
    const { status, stdout } = await convene(folder, ['doctor'], { ...standIn.env, SHARD_COUNT: '2' });
    expect(status).toBe(0);
    expect(stdout).toMatch(/warning +Key .*chmod 600/);
    expect(stdout).toMatch(/warning +Shards .*advises 3/);
  });

  test('reports a wrong key and a wrong token together', async () => {
    const standIn = await discord();
    const folder = tempFolder();
    await tempStore({ databaseUrl: sqliteUrl(join(folder, 'data/convene.db')), secretKey: TEST_KEY });
    const result = await convene(folder, ['doctor'], {
      ...standIn.env,
      DISCORD_TOKEN: 'wrong',
      SECRET_KEY: OTHER_KEY,
    });
    expect(result).toMatchObject(failure(/SECRET_KEY/));
    expect(result.stdout).toMatch(/problem +Token +Discord rejects DISCORD_TOKEN/);
  });

  test('reports a store and a Discord that do not answer', async () => {
    const address = `127.0.0.1:${await freePort()}`;
    const result = await convene(tempFolder(), ['doctor'], {
      DATABASE_URL: `postgres://convene:swordfish@${address}/convene`,
      SECRET_KEY: TEST_KEY,
      DISCORD_TOKEN: 'token',
      DISCORD_API_URL: `http://${address}/api`,
    });
    expect(result).toMatchObject(failure(/PostgreSQL store cannot be used/));
    expect(result.stdout).toMatch(/problem +Token .* cannot be reached/);
    expect(result.stdout).not.toContain('swordfish');
  });
});

test('an operator backs up, moves to another store and rotates its key', async () => {
  const folder = tempFolder();
  await fill(await tempStore({ databaseUrl: sqliteUrl(join(folder, 'data/convene.db')) }), 3);
  expect(await convene(folder, ['backup'])).toMatchObject({ status: 2 });
  expect(await convene(folder, ['backup', 'saved'])).toMatchObject({
    stdout: expect.stringContaining('Records: 3'),
  });

  const env = { DATABASE_URL: sqliteUrl(join(folder, 'moved.db')), SECRET_KEY: TEST_KEY };
  const restore = ['restore', 'saved', '--key-file', 'data/convene.db.key'];
  expect(await convene(folder, restore, env)).toMatchObject({ status: 0 });
  expect(await convene(folder, restore, env)).toMatchObject(failure(/--replace/));

  expect(await convene(folder, ['rotate-key'], env)).toMatchObject(failure(/Set NEW_SECRET_KEY/));
  expect(await convene(folder, ['rotate-key'], { ...env, NEW_SECRET_KEY: OTHER_KEY })).toMatchObject({
    status: 0,
  });
  const moved = await tempStore({ databaseUrl: env.DATABASE_URL, secretKey: OTHER_KEY });
  expect(await moved.get(counter, 'id-2')).toBe(2);
});
