import { IANAZone } from 'luxon';
import { expect, test } from 'vitest';
import { allPlaces } from '../../src/phrases/zones/places.ts';
import { describeZone, readZone, suggestZones } from '../../src/phrases/zones/zone.ts';
import { ALL_ZONES } from '../../src/phrases/zones/zone-names.ts';
import { english } from '../../src/text/catalogue.ts';
import { at, outcome, shown } from './reading.ts';

const now = at('2027-03-03T13:30', 'UTC');

test.each([
  ['Berlin', 'Europe/Berlin'],
  ['münchen', 'Europe/Berlin'],
  ['São Paulo', 'America/Sao_Paulo'],
  ['sao paulo', 'America/Sao_Paulo'],
  ['Bangalore', 'Asia/Kolkata'],
  ['Seattle', 'America/Los_Angeles'],
  ['Washington', 'America/New_York'],
  ['Montreal', 'America/Toronto'],
  ['Saint Petersburg', 'Europe/Moscow'],
  ['Ciudad Juarez', 'America/Ciudad_Juarez'],
  ['Portland', 'America/Los_Angeles'],
  ['Portland, Maine', 'America/New_York'],
  ['london ontario', 'America/Toronto'],
  ['California', 'America/Los_Angeles'],
  ['Nepal', 'Asia/Kathmandu'],
  ['Deutschland', 'Europe/Berlin'],
  ['UK', 'Europe/London'],
  ['Spain', 'Europe/Madrid'],
  ['Ukraine', 'Europe/Kyiv'],
  ['AMERICA/NEW YORK', 'America/New_York'],
  ['asia/calcutta', 'Asia/Kolkata'],
  ['Europe/Kiev', 'Europe/Kyiv'],
  ['Europe/Munich', 'Europe/Berlin'],
  ['US/Pacific', 'America/Los_Angeles'],
  ['etc/gmt+5', 'Etc/GMT+5'],
  ['EST', 'America/New_York'],
  ['BST', 'Europe/London'],
  ['Central European Summer Time', 'Europe/Berlin'],
  ['Pacific Time (US & Canada)', 'America/Los_Angeles'],
  ['(UTC+01:00) Amsterdam, Berlin', 'Europe/Amsterdam'],
  ['EST (UTC-5)', 'America/New_York'],
  ['(GMT-05:00) Eastern Time - New York', 'America/New_York'],
  ['Berlin (CET)', 'Europe/Berlin'],
  ['Portland (Maine)', 'America/New_York'],
  ['utc', 'UTC'],
  ['GMT−3', 'Etc/GMT+3'],
  ['UTC+5:30', 'Asia/Kolkata'],
  ['+0545', 'Asia/Kathmandu'],
])('%s is %s', (text, zone) => {
  expect(readZone(text, { now })).toBe(zone);
});

test.each([
  ['14:30', undefined, 'Europe/Berlin'],
  ['14:33', 'fr', 'Europe/Paris'],
  ['2:30pm', 'pl', 'Europe/Warsaw'],
  ['13:30', 'en-GB', 'Europe/London'],
  ['8:30 am', 'en-US', 'America/New_York'],
  ['3:30', 'en-US', 'Pacific/Honolulu'],
  ['07:30', 'es-419', 'America/Mexico_City'],
  ['19:00', 'en-US', 'Asia/Kolkata'],
  ['19:14', 'hi', 'Asia/Kathmandu'],
  ['02:30', 'en-GB', 'Pacific/Auckland'],
  ['Birmingham', 'en-GB', 'Europe/London'],
  ['GMT', 'en-GB', 'Europe/London'],
  ['CST', 'zh-CN', 'Asia/Shanghai'],
  ['Tokyo', 'not a locale', 'Asia/Tokyo'],
])('%s from a member whose locale is %s is %s', (text, locale, zone) => {
  expect(readZone(text, { now, locale })).toBe(zone);
});

test('the time now is matched across midnight and in summer', () => {
  expect(readZone('00:02', { now: at('2027-07-01T23:58'), locale: 'de' })).toBe('Europe/Berlin');
});

test.each([
  ['USA', 'several time zones. Try `America/New_York`, `America/Chicago`'],
  ['Brazil', 'several time zones'],
  ['Georgia', 'Asia/Tbilisi'],
  ['Atlantis', 'do not know where'],
  ['Berlin, Japan', 'do not know where'],
  ['constructor', 'do not know where'],
  ['', 'do not know where'],
  ['UTC+15', 'No place keeps its clocks'],
  ['UTC+5:07', 'No place keeps its clocks'],
  ['14:00', 'not 14:00 anywhere'],
  ['25:30', 'not a time of day'],
])('%s is refused: %s', (text, cause) => {
  expect(outcome((typed) => readZone(typed, { now }), text).refusal).toContain(cause);
});

test('every zone that can be chosen is valid, and is read in any case', () => {
  for (const zone of new Set([...ALL_ZONES, ...allPlaces().map((place) => place.zone)])) {
    expect(IANAZone.isValidZone(zone), zone).toBe(true);
    expect(readZone(zone.toUpperCase(), { now })).toBe(zone);
  }
});

test('a zone is described by its time, and a fixed offset the way round that people write it', () => {
  expect(describeZone(english, 'Europe/Berlin', now)).toBe('Europe/Berlin, where it is 14:30 now');
  expect(describeZone(english, readZone('UTC+5', { now }), now)).toBe('UTC+5, where it is 18:30 now');
});

test.each([
  ['', 'de', 'Europe/Berlin'],
  ['kathm', 'en-US', 'Asia/Kathmandu'],
  ['america/los', 'en-US', 'America/Los_Angeles'],
  ['portland, ma', 'en-US', 'America/New_York'],
  ['pst', 'en-US', 'America/Los_Angeles'],
  ['14:30', 'it', 'Europe/Rome'],
])('the first suggestion for "%s" in %s is %s, and its label can be read too', (text, locale, zone) => {
  const suggestions = suggestZones(english, text, { now, locale });
  expect(suggestions[0]?.value).toBe(zone);
  for (const { name, value } of suggestions) expect(readZone(name, { now })).toBe(value);
});

test('suggestions for a time are all places where it is that time', () => {
  const times = suggestZones(english, '14:30', { now }).map(({ value }) => shown(now, value).slice(11));
  expect(times.length).toBeGreaterThan(5);
  expect(new Set(times)).toEqual(new Set(['14:30']));
});
