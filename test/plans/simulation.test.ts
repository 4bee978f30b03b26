import { expect, test } from 'vitest';
import { scaled } from '../support/seeded-runs.ts';
import { ACTIONS } from '../support/simulation/actions/all.ts';
import { describeFailure, simulate } from '../support/simulation/simulate.ts';
import { Tally } from '../support/simulation/tally.ts';

test('whatever its members do, a community meets with nothing that they would find wrong', async () => {
  const tally = new Tally();
  for (let seed = 1; seed <= scaled(30); seed++) {
    const failure = await simulate(seed, tally);
    if (failure) expect.fail(await describeFailure(failure));
  }
  // `npm run bench -- simulate` reaches the rest.
  expect(tally.never('actions').length).toBeLessThan(ACTIONS.size / 2);
  expect(tally.never('changes').length).toBeLessThan(tally.counts.changes.size / 2);
});
