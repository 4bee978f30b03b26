import { expect, test } from 'vitest';
import { killRun } from '../support/kill-run.ts';

test('kills at random moments lose no confirmed answer or pick, and double no message', {
  timeout: 600_000,
}, async () => {
  expect(await killRun({ rounds: 2, seed: 3 })).toMatchObject({
    kills: 14,
    lostAnswers: 0,
    missingInvitations: 0,
    doubledInvitations: 0,
    missingReminders: 0,
    doubledReminders: 0,
    doubledOffers: 0,
    lostPicks: 0,
    missingQuestions: 0,
    doubledQuestions: 0,
    missingNotices: 0,
    doubledNotices: 0,
    violations: [],
  });
});
