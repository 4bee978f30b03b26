import { expect, test } from 'vitest';
import { killRun } from '../support/kill-run.ts';

test('kills at random moments lose no confirmed answer and double no message', {
  timeout: 600_000,
}, async () => {
  expect(await killRun({ plans: 2, seed: 3 })).toMatchObject({
    kills: 8,
    lostAnswers: 0,
    missingInvitations: 0,
    doubledInvitations: 0,
    missingReminders: 0,
    doubledReminders: 0,
    doubledOffers: 0,
    violations: [],
  });
});
