import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Crowds } from '../../src/discord/plumbing/crowds.ts';

const numbersTo = (count) => Array.from({ length: count }, (_, number) => number);

/** 150 presses on one server, each of which ends as soon as it begins. */
function rush(crowds, deferral) {
  const [deferred, begun] = [[], []];
  const presses = numbersTo(150).map(async (number) => {
    const turn = await crowds.waitForTurn('busy', () => {
      deferred.push(number);
      return deferral;
    });
    begun.push(number);
    turn.end();
  });
  return { deferred, begun, done: Promise.all(presses) };
}

test('a crowd waits for its deferrals, keeps its order, and holds up no other server', async () => {
  const crowds = new Crowds();
  let acknowledge: () => void;
  const { deferred, begun, done } = rush(
    crowds,
    new Promise<void>((resolve) => {
      acknowledge = resolve;
    }),
  );
  await nextTurn();
  expect(deferred).toEqual(numbersTo(150).slice(100));
  expect(begun).toEqual(numbersTo(100));
  expect((await crowds.waitForTurn('quiet', async () => {})).deferral).toBeUndefined();

  acknowledge();
  await done;
  expect(begun).toEqual(numbersTo(150));
  expect((await crowds.waitForTurn('busy', async () => {})).deferral).toBeUndefined();
});

test('a press whose deferral Discord refused still has its turn', async () => {
  const { begun, done } = rush(new Crowds(), Promise.reject(new Error('Unknown interaction')));
  await done;
  expect(begun).toEqual(numbersTo(150));
});
