import { expect, onTestFinished, test } from 'vitest';
import { readSettings } from '../../src/bot/settings.ts';
import { createClient } from '../../src/discord/plumbing/client.ts';

test.each([
  [{}, 50],
  [{ SHARD_COUNT: '4', SHARD_IDS: '0,1' }, 25],
  [{ SHARD_COUNT: '40', SHARD_IDS: '7', DISCORD_REQUESTS_PER_SECOND: '1200' }, 30],
])('with %o a process takes %i requests a second', (env, share) => {
  const client = createClient(readSettings({ DISCORD_API_URL: 'http://127.0.0.1:1/api', ...env }));
  onTestFinished(() => client.destroy());
  expect(client.rest.options.globalRequestsPerSecond).toBe(share);
});
