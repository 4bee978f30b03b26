import { mkdtemp, rm, truncate, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { UsageError } from '../../src/cli/subcommand.ts';
import { subcommand } from '../../src/cli/subcommands/split.ts';
import { InputError } from '../../src/runtime/input-error.ts';
import { runOnFile } from './solver-files.ts';

const folder = await mkdtemp(join(tmpdir(), 'convene-split-'));
afterAll(() => rm(folder, { recursive: true }));

const club = { id: 'club', people: ['ann', 'bo', 'cy', 'zoë'], sizes: [2, 2] };
const file = {
  edges: [
    ['ann', 'bo', 1],
    ['cy', 'zoë', 3],
    ['ann', 'cy', 9],
  ],
  slots: 4,
  free: { ann: [[0, 2]], bo: [[2, 4]], cy: [[1, 2]], zoë: [[3, 4]] },
  roles: { ann: ['tank'], bo: ['tank', 'healer'] },
  splits: [club],
};
const ask = (more) => ({ ...file, splits: [{ ...club, ...more }] });

/** The time limit is never reached: a split of so few people ends by itself. */
const run = (content, ...options) =>
  runOnFile(subcommand, join(folder, 'splits.json'), content, ['--time-limit', '60000', ...options]);

async function answerTo(content) {
  const [line] = await run(content, '--json');
  const answer = JSON.parse(line);
  return { ...answer, groups: answer.groups.sort((a, b) => a.people[0].localeCompare(b.people[0])) };
}

const groupsOf = (...groups: string[]) => groups.map((names) => ({ people: names.split(' ') }));

describe('answers', () => {
  it('are one line of JSON each', async () => {
    expect(await answerTo(file)).toEqual({
      id: 'club',
      status: 'optimal',
      groups: groupsOf('ann bo', 'cy zoë'),
      seated: 4,
      cutOff: 0,
      closeness: 0.75,
      ms: expect.any(Number),
    });
    const lines = await run({ ...file, splits: [club, { ...club, id: undefined }] }, '--json');
    expect(lines.map((line) => JSON.parse(line).id)).toEqual(['club', '2']);
  });

  it.each([
    [{ apart: [['bo', 'ann']] }, { groups: groupsOf('ann cy', 'bo zoë'), cutOff: 2, closeness: 0.1 }],
    [{ needs: { tank: 1 } }, { groups: groupsOf('ann cy', 'bo zoë') }],
    [{ needs: { tank: 1, healer: 1 } }, { groups: groupsOf('ann bo'), seated: 2 }],
    [{ m: 1 }, { groups: [{ start: 1 }, { start: 3 }] }],
    [{ mix: true }, { groups: groupsOf('ann zoë', 'bo cy'), cutOff: 0, closeness: 0, status: 'optimal' }],
    [{ sizes: [5, 6] }, { groups: [], seated: 0, status: 'optimal' }],
    [
      { people: ['ann', 'bo', 'cy', 'zoë', 'new'], sizes: [2, 3] },
      { seated: 5, cutOff: 0 },
    ],
  ])('follow %j', async (more, expected) => {
    expect(await answerTo(ask(more))).toMatchObject(expected);
  });

  it('are for people without --json, and say who has no seat', async () => {
    const [text] = await run(ask({ m: 1, needs: { healer: 1 } }));
    expect(text.replace(/ \([\d.]+ ms\)/, '').split('\n')).toEqual([
      'club: 2 of 4 seated; 2 cut off; closeness 0; optimal',
      '  1. bo, zoë; from slot 3',
      '  No seat: ann, cy',
    ]);
  });
});

describe('the file', () => {
  it('may be UTF-16 with Windows line ends', async () => {
    const text = `\uFEFF${JSON.stringify(file, null, 2).replaceAll('\n', '\r\n')}`;
    expect((await answerTo(Buffer.from(text, 'utf16le'))).groups).toEqual(groupsOf('ann bo', 'cy zoë'));
  });

  it.each([
    [{ ...file, free: { ...file.free, bob: [] } }, 'Named only in "free" or "roles": `bob`'],
    [{ ...file, roles: { anne: ['tank'] } }, 'Named only in "free" or "roles": `anne`'],
    [{ ...ask({ m: 1 }), free: undefined }, 'has no "free"'],
    [{ splits: [club] }, 'has no "edges"'],
    [ask({ apart: [['ann', 'bob']] }), 'Named in "apart" but nowhere else: `bob`'],
    [ask({ people: ['ann', 'bo', 'ann'] }), 'counted once: `ann`'],
    [ask({ people: ['Ann', 'bo'] }), 'count as two people'],
    [ask({ needs: { Tank: 1 } }), '`Tank`, which nobody has'],
    [ask({ mixed: true }), 'Ignoring `mixed`'],
  ])('gets a warning for a likely slip (%#)', async (content, message) => {
    const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(await run(content)).toHaveLength(1);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(message));
  });

  it('gets no warning for a newcomer who has free time and no edges', async () => {
    const warn = vi.spyOn(console, 'error');
    await run({ ...ask({ people: ['ann', 'new'] }), free: { new: [[0, 1]] } });
    expect(warn).not.toHaveBeenCalled();
  });

  it.each([
    [{ ...file, splits: undefined }, 'splits is missing'],
    [ask({ people: 'ann' }), 'splits[0].people is `"ann"`. It should be a list of names'],
    [ask({ sizes: 4 }), 'splits[0].sizes is `4`. It should be the fewest and then the most'],
    [ask({ sizes: [5, 4] }), 'splits[0].sizes is `[5,4]`'],
    [ask({ sizes: [0, 4] }), 'splits[0].sizes[0] is `0`'],
    [ask({ apart: ['ann', 'bo'] }), 'splits[0].apart[0] is `"ann"`. It should be a pair'],
    [ask({ needs: { tank: -1 } }), 'splits[0].needs["tank"] is `-1`'],
    [ask({ mix: 'false' }), 'splits[0].mix is `"false"`. It should be true or false'],
    [{ ...file, roles: { ann: 'tank' } }, 'roles["ann"] is `"tank"`. It should be a list of roles'],
    [ask({ people: [...Array(2001).keys()] }), 'has 2001 people. It should have at most 2000'],
  ])('is refused with the place of its fault (%#)', async (content, message) => {
    const error = await run(content).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(message);
  });

  it('is refused unread when it is too large', async () => {
    const path = join(folder, 'large.json');
    await writeFile(path, '');
    await truncate(path, 201e6);
    await expect(subcommand.run([path])).rejects.toThrow('has 201 MB, and the limit is 200 MB');
  });
});

it.each([[[]], [['a', 'b']], [['a', '--time-limit', '1s']]])('takes %j for wrong usage', async (args) => {
  await expect(subcommand.run(args)).rejects.toThrow(UsageError);
});
