import { DateTime } from 'luxon';
import { describe, expect, test } from 'vitest';
import { propose } from '../../src/matching/propose.ts';
import { fewestOf } from '../../src/matching/request.ts';
import { timesToAsk } from '../../src/matching/times-to-ask.ts';
import { at } from '../support/friends.ts';
import { planAmong } from '../support/matching.ts';

const shown = (start, zone = 'UTC') =>
  DateTime.fromMillis(start, { zone, locale: 'en' }).toFormat('ccc d HH:mm');
const hoursIn = (times) => [...new Set(times.map((time) => time.slice(-5)))].sort();
const LOS_ANGELES = { zone: 'America/Los_Angeles', hours: 'daily 09:00-22:00' };

async function offered(people, options, asked = {}, zone = 'UTC') {
  const { cache, request, guestIds } = await planAmong(people, options);
  const starts = await timesToAsk(cache, request, { guestIds, fewest: fewestOf(request), ...asked });
  return starts.map((start) => shown(start, zone));
}

describe('the times on offer', () => {
  test.each(['Chess', 'Dinner'])('for %s suit guests in another zone', async (what) => {
    const berlin = { zone: 'Europe/Berlin', hours: 'daily 17:00-22:30' };
    const times = await offered([LOS_ANGELES, berlin, berlin], { what, when: 'next week' }, {}, berlin.zone);
    expect(times).toHaveLength(7);
    expect(hoursIn(times).filter((hour) => hour < '18:00' || hour > '20:30')).toEqual([]);
  });

  test('suit guests who are free only in the morning', async () => {
    const times = await offered([{}, { hours: 'daily 09:00-13:00' }], { when: 'next week' });
    expect([times.length, hoursIn(times)]).toEqual([7, ['10:00']]);
  });

  test('are one a day over five days, and an afternoon too at weekends', async () => {
    expect(await offered([{}, null], { when: 'wed to sun' })).toEqual([
      ...['Wed 3 19:00', 'Thu 4 19:00', 'Fri 5 19:00'],
      ...['Sat 6 14:00', 'Sat 6 19:00', 'Sun 7 14:00', 'Sun 7 19:00'],
    ]);
    expect(hoursIn(await offered([{}, null], { what: 'Lunch', when: 'next week' }))).toEqual(['12:00']);
    expect(hoursIn(await offered([{}, null], { when: 'next week evenings' }))).toEqual(['19:00']);
    expect(hoursIn(await offered([{}, null], { when: 'next week 12:00 or 18:00' }))).toEqual([
      '12:00',
      '18:00',
    ]);
  });

  test('are not padded with a day that has no sensible hour', async () => {
    expect(hoursIn(await offered([{}, null], {}))).toEqual(['14:00', '19:00']);
    const organiser = { hours: 'weekdays 08:00-12:00, sat 08:00-23:00' };
    expect(await offered([organiser, null], { what: 'Dinner' })).toEqual(['Sat 6 18:30', 'Sat 13 18:30']);
  });

  test('do not fill the menu over eight weekends', async () => {
    expect(await offered([{}, null], { when: 'weekends in the next 8 weeks' })).toHaveLength(16);
  });

  test('are several a day over fewer days', async () => {
    expect(await offered([{}, null], { when: 'friday' })).toHaveLength(10);
  });

  test('hold the time of the preview, in place of one like it', async () => {
    const including = at('2027-03-10T19:30');
    const times = await offered([{}, null], { when: 'next week' }, { including });
    expect(times.filter((time) => time.startsWith('Wed'))).toEqual(['Wed 10 19:30']);
    const late = await offered([{}, null], { when: 'next 6 weeks' }, { including: at('2027-04-09T13:00') });
    expect([late.length, late.at(-1)]).toEqual([25, 'Fri 9 13:00']);
  });

  test('go outside usual hours where those leave few days, but into a guest’s night only if they must', async () => {
    const berlin = { zone: 'Europe/Berlin', hours: 'sat 17:00-22:30' };
    const times = await offered([LOS_ANGELES, berlin], { when: 'next week' }, {}, berlin.zone);
    // The clocks in Los Angeles go forward on the Sunday.
    expect([times.length, hoursIn(times)]).toEqual([7, ['18:00', '19:00']]);
    const late = await offered([LOS_ANGELES, berlin], { when: 'weekdays next week 6pm' }, {}, berlin.zone);
    expect(hoursIn(late)).toEqual(['03:00']);
  });

  test('are not vetoed by an organiser who picks like a guest', async () => {
    const people = [
      { hours: 'daily 08:00-11:00', away: [['2027-03-08', '2027-03-10']] },
      { hours: 'daily 18:00-23:00' },
    ];
    expect(await offered(people, { when: 'next week' })).toHaveLength(4);
    const times = await offered(people, { when: 'next week' }, { organiserPicks: true });
    expect([times.length, hoursIn(times)]).toEqual([7, ['19:00']]);
  });

  test('need no guests in an open question', async () => {
    const away = [{ away: [['2027-03-01', '2027-03-31']] }];
    expect(await offered(away, { when: 'next week', open: true }, { organiserPicks: false })).toHaveLength(7);
    const times = await offered(away, {
      when: 'next week',
      open: true,
    });
    expect([times.length, hoursIn(times)]).toEqual([9, ['14:00', '19:00']]);
  });
});

describe('whole days', () => {
  const TRIP = { duration: '2 nights', when: 'next 6 months' };

  test('are one option for each weekend, whatever the usual hours', async () => {
    const times = await offered([{ hours: 'mon 09:00-10:00' }, { hours: 'tue 09:00-10:00' }], {
      ...TRIP,
      when: 'march',
    });
    expect(times).toEqual(['Fri 5 00:00', 'Fri 12 00:00', 'Fri 19 00:00', 'Fri 26 00:00']);
  });

  test('heed a guest’s away dates as dates, whatever their zone', async () => {
    const away = [
      ['2027-03-07', '2027-03-11'],
      ['2027-03-15', '2027-03-19'],
    ];
    const people = [LOS_ANGELES, { zone: 'Pacific/Auckland', away }];
    // The clocks in Los Angeles go forward on 14 March.
    expect(await offered(people, { ...TRIP, when: 'march' }, {}, LOS_ANGELES.zone)).toEqual([
      'Fri 12 00:00',
      'Fri 26 00:00',
    ]);
  });

  test('are found months ahead', async () => {
    const { cache, request } = await planAmong([{}, { away: [['2027-03-01', '2027-08-10']] }], TRIP);
    expect((await propose(cache, request)).proposal.start).toBe(at('2027-08-13T00:00'));
  });

  test('are every day for one day, or the weekends first if a menu cannot hold them all', async () => {
    expect(await offered([{}, null], { duration: 'all day', when: 'this week' })).toHaveLength(6);
    const times = await offered([{}, null], { duration: 'all day', when: 'next 3 months' });
    expect(new Set(times.map((time) => time.slice(0, 3)))).toEqual(new Set(['Sat', 'Sun']));
  });
});
