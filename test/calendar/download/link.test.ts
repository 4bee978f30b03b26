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
  ['https://cloud.example.org/index.php/apps/calendar/p/secret', /web page.*\?export/],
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

test('a Google link names its owner, unless the calendar is a shared one', () => {
  const owner = (id) =>
    ownerOf(new URL(`https://calendar.google.com/calendar/ical/${id}/private-1/basic.ics`));
  expect(owner('ann%40example.org')).toBe('ann@example.org');
  expect(owner('abc%40group.calendar.google.com')).toBeUndefined();
});
