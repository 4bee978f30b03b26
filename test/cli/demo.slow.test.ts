import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { conveneArguments } from '../support/convene-arguments.ts';
import { tempFolder } from '../support/temp-store.ts';
import { expectWholePlan } from './demo-conversation.ts';

const DEMO = conveneArguments(['demo']);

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
});
