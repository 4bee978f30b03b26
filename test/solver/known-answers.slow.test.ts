import { describe, expect, it } from 'vitest';
import { createNetwork, solve } from '../../src/solver/index.ts';
import { select } from '../../src/solver/reference/select.ts';
import { sharedPath } from '../support/shared-data.ts';
import { judge } from './brute-force.ts';
import { readSharedInstance, SHARED_GRAPHS } from './shared-instances.ts';

const folder = sharedPath('data/stgq');

describe.skipIf(!folder)('instances with known answers', () => {
  it.each(SHARED_GRAPHS)('settles every query on %s', async (name) => {
    const { network: input, queries, known } = await readSharedInstance(folder, name);
    const network = createNetwork(input);
    for (const { id, query } of queries) {
      const { status, group } = solve(network, query);
      if (known[id].status !== 'open') expect({ status, distance: group?.distance }, id).toEqual(known[id]);
      if (group && query.p >= 16) expect(judge(input, query)(group.attendees), id).toEqual(group);
    }
  });

  it.each([solve, select])("gives the groups of the paper's examples", async (method) => {
    const { network, queries, names } = await readSharedInstance(folder, 'paper-example');
    const groups = queries.map(({ query }) => {
      const { attendees, ...rest } = method(createNetwork(network), query).group;
      return { ...rest, names: attendees.map((person) => names[person]).sort() };
    });
    expect(groups).toEqual([
      { names: ['v2', 'v3', 'v4', 'v7'], distance: 62 },
      { names: ['v2', 'v4', 'v6', 'v7'], distance: 67, start: 1 },
    ]);
  });
});
