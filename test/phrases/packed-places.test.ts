import { expect, test } from 'vitest';
import { packPlaces, unpackPlaces } from '../../src/phrases/zones/packed-places.ts';
import { allPlaces } from '../../src/phrases/zones/places.ts';

test('the table that the build writes gives back every place, in order', () => {
  const places = allPlaces();
  expect(places.length).toBeGreaterThan(7000);
  expect(unpackPlaces(packPlaces(places))).toEqual(places);
});
