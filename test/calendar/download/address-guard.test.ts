import { expect, test } from 'vitest';
import { guard, isAllowedHost, isPublicAddress } from '../../../src/calendar/download/address-guard.ts';

// Nothing here opens a connection.

test.each(
  `127.0.0.1 0.0.0.0 10.1.2.3 172.16.0.1 192.168.1.1 169.254.1.1 100.64.0.1 192.0.2.1 198.18.0.1 224.0.0.1 255.255.255.255
  :: ::1 ::7f00:1 ::ffff:127.0.0.1 ::ffff:8.8.8.8 64:ff9b::7f00:1 2002:7f00:1:: 2001::1 2001:db8::1 fc00::1 fe80::1%eth0
  fec0::1 ff02::1 nonsense`.split(/\s+/),
)('%s is not public', (address) => {
  expect(isPublicAddress(address)).toBe(false);
});

test.each(['8.8.8.8', '172.32.0.1', '2606:4700::1111'])('%s is public', (address) => {
  expect(isPublicAddress(address)).toBe(true);
});

test.each(['127.1', '2130706433', '0x7f.0.0.1', '0177.0.0.1', '127.0.0.1.', '[::1]', '[::ffff:7f00:1]'])(
  'a private address written as %s is refused',
  (host) => {
    expect(() => guard(new URL(`https://${host}/`), [])).toThrow(/private address/);
  },
);

test.each(['http://example.org/', 'file:///calendar.ics', 'ftp://home.example/'])('%s is refused', (url) => {
  expect(() => guard(new URL(url), ['home.example'])).toThrow(/https/);
});

test.each([
  ['http://home.example:81/', 'home.example', true],
  ['https://home.example/', 'HOME.example:443', true],
  ['http://[::1]:81/', '[::1]:81', true],
  ['http://home.example:82/', 'home.example:81', false],
  ['http://evil.home.example/', 'home.example', false],
  ['http://home.example@evil.example/', 'home.example', false],
])('%s with %s listed is allowed: %s', (url, entry, allowed) => {
  expect(isAllowedHost(new URL(url), [entry])).toBe(allowed);
});
