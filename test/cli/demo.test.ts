import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { playDemo } from '../../src/playground/demo.ts';

/** Whoever accepted in the conversation, and nobody else, must be on the list that ends it. */
function expectWholePlan(conversation: string) {
  const accepted = [...conversation.matchAll(/^(\S+) (?:presses \[Going\]|reacts with ✅)$/gm)].map(
    ([, name]) => name,
  );
  const going = /\nGoing \(4\): (.+)$/.exec(conversation.trimEnd())?.[1].split(', ');
  expect(going?.sort(), conversation).toEqual(['Ada', ...accepted].map((name) => `@${name}`).sort());
  expect(conversation).toMatch(/presses \[Can't make it\].*reminder/is);
  expect(conversation).not.toMatch(/<[@#t]|\*\*|undefined/);
}

describe('convene demo', () => {
  it("plays a plan today, whatever a real installation's settings are", async () => {
    const env = { ...process.env, DATABASE_URL: 'nonsense', DISCORD_TOKEN: 'not used', SHARD_COUNT: '0' };
    const args = ['--import', 'tsx', 'src/cli/main.ts', 'demo'];
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { env });
    expect(stderr).toBe('');
    expectWholePlan(stdout);
  });

  it.each(['2027-03-27T23:59:00Z', '2027-12-31T17:45:00Z'])('plans for a day after %s', async (now) => {
    const lines = [];
    await playDemo((line) => lines.push(line), Date.parse(now));
    const conversation = lines.join('\n');
    expectWholePlan(conversation);
    const day = /\d+ \w+ \d{4}/.exec(conversation)?.[0];
    expect(Date.parse(`${day} 23:59 UTC`)).toBeGreaterThan(Date.parse(now));
  });
});
