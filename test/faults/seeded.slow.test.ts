import { expect, test } from 'vitest';
import { serverKinds } from '../support/database-servers.ts';
import { faultRun } from '../support/fault-run/fault-run.ts';
import { failuresIn, newTally } from '../support/fault-run/tally.ts';

const stores = ['SQLite' as const, ...serverKinds()].map((store, index) => ({ store, seed: index + 1 }));

test.concurrent.each(stores)(
  'kills, outages and overlaps on $store lose no confirmed answer or pick, and double no message, thread or event',
  { timeout: 600_000 },
  async ({ store, seed }) => {
    const tally = newTally();
    const problems = await faultRun({ store, seed, rounds: 1, tally });
    expect([...problems, ...failuresIn(tally)]).toEqual([]);
    expect(tally).toMatchObject({ kill: 4, overlap: 2, gateway: 8, store: 6 });
    expect(tally.confirmedAnswers).toBeGreaterThan(0);
  },
);
