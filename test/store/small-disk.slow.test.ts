import { execFileSync, spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { compiledPath } from '../support/compiled.ts';
import { conveneArguments } from '../support/convene-arguments.ts';
import { tempFolder } from '../support/temp-store.ts';
import { createWorld } from '../support/world.ts';

/** A mount that only the child sees, and that ends with it. */
const PRIVATE_MOUNTS = ['--map-root-user', '--mount'];
const canMount = spawnSync('unshare', [...PRIVATE_MOUNTS, 'true']).status === 0;
if (!canMount) console.warn('Skipping the tests of a full disk: they need `unshare` and user namespaces.');

test.runIf(canMount).each([
  ['never', /^rotated$/],
  ['before', /needs about \d+ MB of disk in .*Nothing was changed/],
  ['half-way', /disk is full/],
  ['at the switch', /^rotated$/],
])('a rotation on a disk that fills %s leaves a store that starts, and the old key', (fills, outcome) => {
  const shell = 'mount -t tmpfs -o size=100m tmpfs "$2" && exec "$0" "$@"';
  const program = [process.execPath, compiledPath('test/store/support/small-disk.ts'), tempFolder(), fills];
  const result = JSON.parse(
    execFileSync('unshare', [...PRIVATE_MOUNTS, 'sh', '-c', shell, ...program], { encoding: 'utf8' }),
  );
  expect(result).toMatchObject({ outcome: expect.stringMatching(outcome), records: 1000, oldKeyKept: true });
  expect(result.files).not.toContain('convene.db.spare');
  // The store takes 20 MB.
  expect(result.largestLog).toBeLessThan(8e6);
});

test.runIf(canMount)('starting on a full disk says that it is full', async () => {
  const folder = tempFolder();
  const { DISCORD_API_URL } = (await createWorld({ start: false })).env;
  // Without a token, doctor only makes the store.
  const shell = `mount -t tmpfs -o size=2m tmpfs "$DISK" && cd "$DISK" && "$0" "$@" doctor
    cat /dev/zero > filler; DISCORD_TOKEN=unused exec "$0" "$@" start`;
  const { status, stderr } = spawnSync(
    'unshare',
    [...PRIVATE_MOUNTS, 'sh', '-c', shell, process.execPath, ...conveneArguments([])],
    { encoding: 'utf8', env: { PATH: process.env.PATH, DISK: folder, DISCORD_API_URL } },
  );
  expect(stderr).toContain(`convene: The disk that holds ${folder}/data is full.`);
  expect(status).toBe(1);
});
