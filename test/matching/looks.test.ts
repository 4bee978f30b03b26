// How often a calendar answers an organiser.
import { expect, test } from 'vitest';
import { noteLook } from '../../src/matching/disclosure.ts';
import { PeopleCache } from '../../src/matching/people-cache.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { setBusy, startOf } from '../support/circle/previews.ts';
import { circleOf } from '../support/circle.ts';

const [BUSY, LEFT_OUT] = ['no-common-time', '03-03T17:00'];

/** Bo is busy on Wednesday at five. Ann is in his circle, and Mal, Sock and Third are not. */
async function watched() {
  const circle = await circleOf(['Ann', 'Bo']);
  for (const name of ['Mal', 'Sock', 'Third']) await circle.add(name);
  setBusy(circle, 'Bo', ['03-03T17:00', '03-03T18:00']);
  const preview = (name) => circle.preview(name, { with: ['Bo'], when: 'wednesday 17:00', duration: '30m' });
  return {
    circle,
    look: async (name) => startOf(await preview(name)),
    async lookOften(name, times) {
      const { request } = await preview(name);
      for (let look = 1; look < times; look++)
        await noteLook(new PeopleCache(circle.deps, request), request, []);
    },
  };
}

test('a calendar answers an organiser thirty times a day, and is then left out for them alone', async () => {
  const { circle, look, lookOften } = await watched();
  await lookOften('Mal', 29);
  expect([await look('Mal'), await look('Mal'), await look('Sock')]).toEqual([BUSY, LEFT_OUT, BUSY]);
  await circle.advance(DAY_MS);
  expect(await look('Mal')).toBe(BUSY);
});

test('it gives a further account nothing once strangers have had sixty looks, and still serves the circle', async () => {
  const { look, lookOften } = await watched();
  await lookOften('Third', 30);
  await lookOften('Mal', 29);
  expect([await look('Mal'), await look('Sock'), await look('Ann')]).toEqual([BUSY, LEFT_OUT, BUSY]);
});
