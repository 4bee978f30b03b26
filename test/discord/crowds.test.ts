import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Crowds } from '../../src/discord/plumbing/crowds.ts';

test('a crowd waits for its deferrals, keeps its order, and holds up no other server', async () => {
  const crowds = new Crowds();
  let acknowledge: () => void;
  const deferral = new Promise<void>((resolve) => {
    acknowledge = resolve;
  });
  const begun: number[] = [];
  const presses = Array.from({ length: 150 }, (_, number) => {
    const press = crowds.inLine('busy', async () => begun.push(number));
    if (crowds.isCrowded('busy')) void crowds.holdFor('busy', deferral);
    return press;
  });
  await nextTurn();
  expect(begun).not.toContain(100);
  expect(crowds.isCrowded('quiet')).toBe(false);
  expect(await crowds.inLine('quiet', async () => 'answered')).toBe('answered');

  acknowledge();
  await Promise.all(presses);
  expect(begun).toEqual(Array.from({ length: 150 }, (_, number) => number));
  expect(crowds.isCrowded('busy')).toBe(false);
});
