import { expect, test } from 'vitest';
import { addressesOf, parseLink } from '../../../src/calendar/download/link.ts';
import { ownerOf, providerOf } from '../../../src/calendar/providers.ts';
import { english } from '../../../src/text/catalogue.ts';

test.each([
  'webcal://Example.org/a?export',
  'WEBCALS://example.org/a?export#top',
  ' <https://example.org/a?export>\u200b\n',
  'example.org/a?export',
])('%j is taken as https', (typed) => {
  expect(addressesOf(parseLink(typed), []).map(String)).toEqual(['https://example.org/a?export']);
});

test.each([
  ['webcal://NAS/a', 'nas', ['https://nas/a', 'http://nas/a']],
  ['webcal://nas/a', 'nas:80', ['https://nas/a', 'http://nas/a']],
  ['webcal://nas/a', 'nas:443', ['https://nas/a']],
  ['webcal://nas/a', 'other', ['https://nas/a']],
  ['webcals://nas/a', 'nas', ['https://nas/a']],
  ['https://nas/a', 'nas', ['https://nas/a']],
])('%s, with %s allowed, is tried at %j', (typed, allowed, addresses) => {
  expect(addressesOf(parseLink(typed), [allowed]).map(String)).toEqual(addresses);
});

test.each([
  ['my secret calendar', /should start with https/],
  ['file:///secret.ics', /should start with https/],
  ['https://ann:secret@example.org/a.ics', /password/],
  ['https://calendar.google.com/calendar/embed?src=secret', /web page.*Secret address in iCal format/],
  ['https://outlook.office365.com/owa/calendar/a/secret/calendar.html', /web page.*ICS link/],
  ['https://cloud.example.org/index.php/apps/calendar/dayGridMonth/secret', /web page.*Share link/],
  ['https://cloud.example.org/apps/calendar/p/secret-secret2', /web page.*Share link/],
  ['https://calendar.google.com/calendar/u/0?cid=c2VjcmV0QGV4YW1wbGUub3Jn', /web page.*Secret address/],
  ['https://calendar.google.com/calendar/render?cid=webcal://ann:secret@example.org/a', /password/],
  ['https://www.icloud.com/calendar/secret', /web page.*Public Calendar/],
])('%s is refused with the way forward, and not repeated', (typed, message) => {
  expect(() => parseLink(typed)).toThrow(message);
  expect(() => parseLink(typed)).not.toThrow(/secret/);
});

test.each([
  ['https://calendar.google.com/calendar/ical/a%40example.org/private-1/basic.ics', 'Google Calendar'],
  ['https://outlook.live.com/owa/calendar/a/b/calendar.ics', 'Outlook'],
  ['webcal://p12-caldav.icloud.com/published/2/a', 'iCloud'],
  ['https://calendar.proton.me/api/calendar/v1/url/a/calendar.ics', 'Proton Calendar'],
  ['https://cloud.example.org/remote.php/dav/public-calendars/a?export', 'Nextcloud'],
  ['https://user.fm/calendar/v1-a/b.ics', 'Fastmail'],
])('%s is a feed of %s', (typed, name) => {
  expect(english('provider-name', { provider: providerOf(parseLink(typed)).id })).toBe(name);
});

const GOOGLE = 'https://calendar.google.com/calendar';
const EXPORT = 'remote.php/dav/public-calendars/Ab12?export';

test.each([
  [`${GOOGLE}/render?cid=webcal://example.org/a.ics`, 'webcal://example.org/a.ics'],
  [`${GOOGLE}/render?cid=webcal://example.org/a%20b+c.ics&pli=1`, 'webcal://example.org/a%20b+c.ics'],
  [`${GOOGLE}/r?cid=webcal://example.org/a?team=1&key=%2F`, 'webcal://example.org/a?team=1&key=%2F'],
  [`${GOOGLE}/u/0/r?cid=webcal%3A%2F%2Fexample.org%2Fa%3Fb%3D1&pli=1`, 'webcal://example.org/a?b=1'],
  [`${GOOGLE}/r?cid=${btoa('https://example.org/a')}`, 'https://example.org/a'],
  ['www.google.com/calendar/render?cid=http://example.org/a', 'webcal://example.org/a'],
  [
    'https://outlook.live.com/calendar/0/addfromweb?url=https://example.org/a&name=B',
    'https://example.org/a',
  ],
  ['https://example.org/index.php/apps/calendar/p/Ab12', `https://example.org/${EXPORT}`],
  [
    'https://example.org:8443/cloud/apps/calendar/embed/Ab12/listMonth/now',
    `https://example.org:8443/cloud/${EXPORT}`,
  ],
  ['webcal://example.org/remote.php/dav/public-calendars/Ab12/', `webcal://example.org/${EXPORT}`],
  ['https://example.org/a?cid=webcal://example.net/b', 'https://example.org/a?cid=webcal://example.net/b'],
])('%s leads to the feed %s', (typed, feed) => {
  expect(parseLink(typed).href).toBe(feed);
});

test('a Google link names its owner, unless the calendar is a shared one', () => {
  const owner = (id) =>
    ownerOf(new URL(`https://calendar.google.com/calendar/ical/${id}/private-1/basic.ics`));
  expect(owner('ann%40example.org')).toBe('ann@example.org');
  expect(owner('abc%40group.calendar.google.com')).toBeUndefined();
});
