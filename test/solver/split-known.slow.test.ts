import { describe, expect, it } from 'vitest';
import { readSharedSignUps } from '../../bench/splits/sign-ups.ts';
import { createNetwork, split } from '../../src/solver/index.ts';
import { sharedPath } from '../support/shared-data.ts';
import { inSteps } from './cases.ts';

const folder = sharedPath('data/splits');

describe.skipIf(!folder)('sign-ups with known answers', () => {
  it('get the proven optimum up to 22 people', async () => {
    const small = (await readSharedSignUps(folder)).filter(({ request }) => request.people.length <= 22);
    expect(small).toHaveLength(16);
    for (const { name, input, request, known } of small) {
      expect(split(createNetwork(input), request, inSteps(1_000_000)), name).toMatchObject({
        seated: known.seated,
        cutOff: known.cutOff,
        closeness: expect.closeTo(known.closeness, 5),
      });
    }
  });

  it('come within 1% of the best known for 60 people who need a common evening', async () => {
    const evenings = (await readSharedSignUps(folder)).filter(({ name }) => name.endsWith('evenings-60'));
    expect(evenings).toHaveLength(2);
    for (const { name, input, request, known } of evenings) {
      const { seated, cutOff, closeness } = split(createNetwork(input), request, inSteps(8_000_000));
      expect([seated, cutOff], name).toEqual([known.seated, known.cutOff]);
      expect(closeness, name).toBeGreaterThan(0.99 * known.closeness);
    }
  });
});
