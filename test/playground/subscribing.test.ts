import { expect, onTestFinished, test } from 'vitest';
import { CLUBS } from '../../src/playground/sample/clubs.ts';
import { openSandbox } from '../../src/playground/sandbox.ts';
import { linkIn } from '../support/subscribing.ts';

test('the playground serves the link that it gives, on the loopback address', async () => {
  const sandbox = await openSandbox({ clubs: CLUBS.slice(0, 1), isNew: true, now: Date.UTC(2027, 2, 1) });
  onTestFinished(sandbox.close);
  const link = linkIn(await sandbox.community.server.addMember('Visitor').run('calendar subscribe'));
  expect(new URL(link).hostname).toBe('127.0.0.1');
  expect(await (await fetch(link)).text()).toContain('X-WR-CALNAME:Convene');
});
