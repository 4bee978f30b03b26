import { describe, expect, test } from 'vitest';
import { strayWrites, usesOfWriteGates } from './plan-parts.ts';
import { sourcesIn } from './sources.ts';

describe('the source', () => {
  test('changes each part of a plan only in the folder of its name', () => {
    const sources = sourcesIn('src/plans', 'src/series', 'src/privacy', 'src/discord', 'src/bot', 'commands');
    expect(strayWrites(sources)).toEqual([]);
  });

  test('has no handler that changes a plan or a series without a use case', () => {
    expect(usesOfWriteGates(sourcesIn('src/discord', 'commands'))).toEqual([]);
  });

  test.each(['details', 'timing', 'roster', 'delivery'])(
    'would fail if plans/%s were anywhere else',
    (part) => {
      const moved = Object.values(sourcesIn(`src/plans/${part}`)).join('\n');
      expect(strayWrites({ 'src/plans/actions/moved.ts': moved })).not.toEqual([]);
    },
  );
});

describe('the check', () => {
  test.each([
    'plan.roster = other;',
    'current.roster.seats++;',
    'roster.atLeast -= 1;',
    'plan.roster.guests[0].standing =\n  out;',
    'plan.roster.guests.push(guest);',
    'guest.times ??= [];',
    'delete plan.roster.isShort;',
    'Object.assign(plan.roster, more);',
  ])('allows %j in plans/roster alone', (source) => {
    expect(strayWrites({ 'src/plans/roster/a.ts': source })).toEqual([]);
    expect(strayWrites({ 'src/plans/timing/a.ts': source })).toHaveLength(1);
  });

  test.each([
    'const { roster } = plan;',
    'if (plan.roster.seats === 2 || plan.timing.start >= now) return;',
    'plan.roster.guests.toSorted(byName);',
    'series.details.channelId = plan.details.channelId;',
  ])('takes %j for no write to a plan', (source) => {
    expect(strayWrites({ 'src/series/a.ts': source })).toEqual([]);
  });

  test.each([
    "import { changePlan as change } from '../plans/storage/plan-store.ts';",
    "import {\n  changeSeriesIn,\n} from '../series/storage/series-store.ts';",
    'await changing.changeAndShow(deps, plan, cancel);',
  ])('finds the write gate in %j', (source) => {
    expect(usesOfWriteGates({ 'commands/a.ts': source })).toHaveLength(1);
  });
});
