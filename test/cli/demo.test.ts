import { describe, expect, it } from 'vitest';
import { playDemo } from '../../src/playground/demo.ts';
import { expectWholePlan } from './demo-conversation.ts';

describe('the demo', () => {
  it.each(['2027-03-27T23:59:00Z', '2027-12-31T17:45:00Z'])('plans for a day after %s', async (now) => {
    const lines = [];
    await playDemo((line) => lines.push(line), Date.parse(now));
    const conversation = lines.join('\n');
    expectWholePlan(conversation);
    const day = /is set for \w+ (\d+ \w+ \d{4})/.exec(conversation)?.[1];
    expect(Date.parse(`${day} 23:59 UTC`)).toBeGreaterThan(Date.parse(now));
  });
});
