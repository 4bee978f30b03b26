import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { playDemo } from '../../src/playground/demo.ts';
import { conveneArguments } from '../support/convene-arguments.ts';
import { tempFolder } from '../support/temp-store.ts';

const DEMO = conveneArguments(['demo']);

/** Whoever picked times or took a seat and did not then decline, and nobody else, must be on the list that ends it. */
function expectWholePlan(conversation: string) {
  const who = (did: string) =>
    [...conversation.matchAll(new RegExp(`^(\\S+) presses \\[${did}\\]$`, 'gm'))].map(([, name]) => name);
  const accepted = ['Ada', ...who('Pick my times'), ...who('Take the seat')]
    .filter((name) => !who("Can't make it").includes(name))
    .map((name) => `@${name}`);
  const going = /\nGoing \(4\): (.+)$/.exec(conversation.trimEnd())?.[1].split(' ');
  expect(going?.sort(), conversation).toEqual(accepted.sort());
  expect(conversation).toMatch(
    /presses \[Ask which times work\].* picks .*Going \(4\).*presses \[Can't make it\].*Reminder/s,
  );
  expect(conversation).not.toMatch(/<[@#t]|\*\*|undefined/);
}

describe('convene demo', () => {
  it("plays a plan today, whatever a real installation's settings are", async () => {
    const env = { ...process.env, DATABASE_URL: 'nonsense', DISCORD_TOKEN: 'not used', SHARD_COUNT: '0' };
    const { stdout, stderr } = await promisify(execFile)(process.execPath, DEMO, { env });
    expect(stderr).toBe('');
    expectWholePlan(stdout);
  });

  it.each([
    ['Ctrl+C', (child) => child.kill('SIGINT')],
    ['a reader that leaves', (child) => child.stdout.destroy()],
  ])('keeps nothing when %s cuts it short', async (_, interrupt) => {
    const folder = tempFolder();
    const child = spawn(process.execPath, DEMO, { env: { ...process.env, TMPDIR: folder } });
    const stores = () => readdirSync(folder).filter((name) => name.startsWith('convene'));
    await expect.poll(stores, { timeout: 30_000, interval: 10 }).toHaveLength(1);
    interrupt(child);
    await once(child, 'exit');
    expect(stores()).toEqual([]);
  });

  it.each(['2027-03-27T23:59:00Z', '2027-12-31T17:45:00Z'])('plans for a day after %s', async (now) => {
    const lines = [];
    await playDemo((line) => lines.push(line), Date.parse(now));
    const conversation = lines.join('\n');
    expectWholePlan(conversation);
    const day = /is set for \w+ (\d+ \w+ \d{4})/.exec(conversation)?.[1];
    expect(Date.parse(`${day} 23:59 UTC`)).toBeGreaterThan(Date.parse(now));
  });
});
