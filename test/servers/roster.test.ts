import { expect, test } from 'vitest';
import { countingStateOf } from '../../src/servers/roster.ts';
import { newServer, serverRecord } from '../../src/servers/server.ts';

test('members of an earlier release stay counted, and are asked only if counting was off at the upgrade', () => {
  const entry = { userId: '1', serial: 0, joinedAt: 0, friends: [] };
  const upgraded = (countingSince) => serverRecord.migrations[2]({ ...newServer(0), countingSince });
  expect(countingStateOf(entry, upgraded(5))).toBe('agreed');
  expect(countingStateOf(entry, upgraded(undefined))).toBe('unasked');
});
