import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { UsageError } from '../../src/cli/subcommand.ts';
import { subcommand } from '../../src/cli/subcommands/solve.ts';
import { InputError } from '../../src/runtime/input-error.ts';
import { runOnFile } from './solver-files.ts';

const folder = await mkdtemp(join(tmpdir(), 'convene-solve-'));
afterAll(() => rm(folder, { recursive: true }));

const lunch = { id: 'lunch', initiator: 'ann', p: 2, s: 1, k: 0, m: 3 };
const instance = {
  edges: [
    ['ann', 'zoë', 17],
    ['ann', 'cy', 12.5],
  ],
  slots: 7,
  free: {
    ann: [[0, 6]],
    zoë: [
      [1, 3],
      [3, 7],
    ],
  },
  queries: [lunch],
};
const text = JSON.stringify(instance);
const answer = {
  id: 'lunch',
  status: 'optimal',
  attendees: ['ann', 'zoë'],
  start: 1,
  distance: 17,
  ms: expect.any(Number),
};

const run = (content, ...options) => runOnFile(subcommand, join(folder, 'instance.json'), content, options);

const runJson = async (content, ...options) =>
  (await run(content, '--json', ...options)).map((line) => JSON.parse(line));

describe('answers', () => {
  const queries = [lunch, { ...lunch, id: 'all', p: 3 }, { initiator: 'ann', p: 2, s: 1, k: 0 }];

  it.each(['engine', 'sgselect', 'STGSelect', 'baseline'])(
    'are one line of JSON each, by %s',
    async (name) => {
      expect(await runJson({ ...instance, queries }, '--algorithm', name)).toEqual([
        answer,
        { id: 'all', status: 'infeasible', ms: expect.any(Number) },
        { id: '3', status: 'optimal', attendees: ['ann', 'cy'], distance: 12.5, ms: expect.any(Number) },
      ]);
    },
  );

  it('carry the k of an arranging method, and claim no proof for PCArrange', async () => {
    expect(await runJson(instance, '--algorithm', 'stgarrange')).toEqual([{ ...answer, k: 0 }]);
    expect(await runJson(instance, '--algorithm', 'pcarrange')).toEqual([
      { ...answer, status: 'found', k: 0 },
    ]);
  });

  it('say when time ran out', async () => {
    expect(await runJson(instance, '--time-limit', '0')).toMatchObject([{ status: 'timeout' }]);
  });

  it('are for people without --json, and keep control characters off the terminal', async () => {
    const lines = await run({ ...instance, queries: [lunch, { ...lunch, id: 'a\n\u001b[2J', p: 3 }] });
    expect(lines.map((line) => line.replace(/ \([\d.]+ ms\)$/, ''))).toEqual([
      'lunch: ann, zoë; from slot 1; distance 17; optimal',
      'a [2J: no group exists',
    ]);
  });
});

describe('a range of sizes and wanted people', () => {
  const ask = (more) => ({ ...instance, queries: [{ ...lunch, ...more }] });

  it.each(['atLeast', 'at-least', 'at_least'])('gives the largest group with %s', async (key) => {
    const warn = vi.spyOn(console, 'error');
    expect(await runJson(ask({ p: 3, [key]: 1 }))).toEqual([answer]);
    expect(warn).not.toHaveBeenCalled();
    warn.mockRestore();
  });

  it('takes a wanted person before a closer one, at their real distance', async () => {
    expect(await runJson(ask({ m: null, wanted: ['zoë'] }))).toEqual([{ ...answer, start: undefined }]);
  });

  it('goes without a wanted person who is never free', async () => {
    expect(await runJson(ask({ wanted: ['cy'] }))).toEqual([answer]);
  });

  it.each([
    [{ atLeast: 0 }, 'queries[0].atLeast is `0`. It should be a whole number of at least 1'],
    [{ 'at-least': 3 }, 'queries[0].at-least is `3`. It should be at most p, which is 2'],
    [{ atLeast: 1, at_least: 2 }, 'queries[0].at_least is `2`. It should be left out'],
    [{ wanted: 'cy' }, 'queries[0].wanted is `"cy"`. It should be a list of names'],
    [{ wanted: ['cy', 'Bo'] }, 'queries[0].wanted[1] is `"Bo"`. It should be someone named'],
  ])('refuses %j', async (more, message) => {
    await expect(run(ask(more))).rejects.toThrow(message);
  });

  it.each(['stgselect', 'baseline', 'pcarrange', 'stgarrange'])('is refused by %s', async (name) => {
    for (const more of [{ atLeast: 1 }, { wanted: ['cy'] }]) {
      await expect(run(ask(more), '--algorithm', name)).rejects.toThrow(`which \`${name}\` does not take`);
    }
  });
});

describe('needs', () => {
  const roles = { ann: ['tank', 'healer'], zoë: ['tank'] };
  const ask = (needs) => ({ ...instance, roles, queries: [{ ...lunch, m: null, needs }] });

  it.each([
    [{ tank: 1 }, ['ann', 'cy']],
    [{ tank: 1, healer: 1 }, ['ann', 'zoë']],
    [{ healer: 2 }, undefined],
  ])('give each seat of %j to a different attendee, the initiator included', async (needs, attendees) => {
    const [line] = await runJson(ask(needs));
    expect(line.attendees).toEqual(attendees);
    expect(line.status).toBe(attendees ? 'optimal' : 'infeasible');
  });

  it.each([
    [{ tank: '1' }, 'queries[0].needs["tank"] is `"1"`. It should be a whole number'],
    [['tank'], 'queries[0].needs is `["tank"]`. It should be an object'],
  ])('are refused as %j', async (needs, message) => {
    await expect(run(ask(needs))).rejects.toThrow(message);
  });

  it("are refused by the paper's methods", async () => {
    await expect(run(ask({ tank: 1 }), '--algorithm', 'sgselect')).rejects.toThrow('has "needs", which');
  });
});

describe('the file', () => {
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
  ])('may be %s', async (_, bytes) => {
    expect(await runJson(bytes)).toEqual([answer]);
  });

  it.each(['__proto__', 'constructor', ''])('may name someone "%s"', async (name) => {
    expect(await runJson(text.replaceAll('zoë', name))).toEqual([{ ...answer, attendees: ['ann', name] }]);
  });

  it('may name someone by a number, with or without quotes', async () => {
    const numbered = text.replace('"zoë"', '7').replace('zoë', '7');
    expect(await runJson(numbered)).toEqual([{ ...answer, attendees: ['ann', '7'] }]);
  });

  it.each([
    [text.replace('"m"', '"M"'), 'Ignoring `M`'],
    [text.replace('"cy"', '"Zoe\u0308 "'), 'count as two people'],
    [text.replace('"zoë":', '"zoe":'), 'Named only in "free" or "roles": `zoe`'],
    [{ ...instance, roles: { bo: ['tank'] } }, 'Named only in "free" or "roles": `bo`'],
    [text.replace('"free"', '"Free"'), 'has no "free"'],
  ])('gets a warning for a likely slip (%#)', async (content, message) => {
    const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
    await run(content);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(message));
    warn.mockRestore();
  });

  it.each([
    [text.replace('12.5', '-1'), 'edges[1][2] is `-1`. It should be a distance'],
    [text.replace('12.5', '"12.5"'), 'edges[1][2] is `"12.5"`. It should be a distance'],
    [text.replace('12.5', '1e999'), 'edges[1][2] is `Infinity`. It should be a distance'],
    [text.replace(',12.5', ''), 'edges[1]'],
    [
      text.replace('"cy"', '12345678901234567890'),
      'edges[1][1] is `12345678901234567000`. It should be a name in quotes',
    ],
    [
      text.replace('[0,6]', '[6,0]'),
      'free["ann"][0] is `[6,0]`. It should be a range that does not end before',
    ],
    [text.replace('[0,6]', '[0,8]'), 'free["ann"][0] is `[0,8]`. It should be a range within the 7 slots'],
    [text.replace('[0,6]', '[0.5,6]'), 'free["ann"][0][0] is `0.5`. It should be a slot'],
    [
      text.replace('"initiator":"ann"', '"initiator":"Ann"'),
      'queries[0].initiator is `"Ann"`. It should be someone named',
    ],
    [text.replace('"p":2', '"p":0'), 'queries[0].p is `0`. It should be a whole number of at least 1'],
    [text.replace('"k":0,', ''), 'queries[0].k is missing'],
    ['[]', 'the top level is `[]`'],
    ['{\n  "edges": [1,],\n}', 'not valid JSON at line 2, column 15: unexpected `]'],
    [text.slice(0, 30), 'it ends too soon'],
    [' ', 'is empty'],
    [Buffer.from(text, 'latin1'), 'Save it as UTF-8'],
  ])('is refused with the place of its fault (%#)', async (content, message) => {
    const error = await run(content).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(message);
  });

  it('is refused where it does not exist', async () => {
    await expect(subcommand.run([join(folder, 'absent.json')])).rejects.toThrow('there is no such file');
  });

  it("is refused where the paper's methods would step through a billion slots", async () => {
    const long = { ...instance, slots: 1e9, free: { ann: [[0, 1e9]] } };
    await expect(run(long, '--algorithm', 'stgselect')).rejects.toThrow('too large for this algorithm');
  });
});

it.each([[[]], [['a', 'b']], [['a', '--algorithm', 'constructor']], [['a', '--time-limit', '1s']]])(
  'takes %j for wrong usage',
  async (args) => {
    await expect(subcommand.run(args)).rejects.toThrow(UsageError);
  },
);
