import { lookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import type { Refusal } from '../../text/refusal.ts';
import { CalendarRefusal } from '../failure.ts';

const GLOBAL_UNICAST = ipaddr.IPv6.parseCIDR('2000::/3');

export function isPublicAddress(address: string): boolean {
  if (!isIP(address) || !ipaddr.isValid(address)) return false;
  const parsed = ipaddr.parse(address);
  // ipaddr.js calls every IPv6 address that it has no name for "unicast", even one that wraps 127.0.0.1.
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(GLOBAL_UNICAST));
}

/** Whether the operator has listed the URL's `host` or `host:port`. */
export function isAllowedHost(url: URL, allowHosts: readonly string[]): boolean {
  const hostAndPort = `${url.hostname}:${url.port || (url.protocol === 'https:' ? 443 : 80)}`;
  return allowHosts.some((entry) => [url.hostname, hostAndPort].includes(entry.toLowerCase()));
}

/**
 * Refuses a URL that may not be fetched, and otherwise gives the look-up to connect with. That look-up checks the
 * very addresses that the socket will use, so a name cannot pass the check and then resolve to somewhere else.
 */
export function guard(url: URL, allowHosts: readonly string[]): LookupFunction {
  if (/^https?:$/.test(url.protocol) && isAllowedHost(url, allowHosts)) return lookup;
  // A socket does not look up an address that is written out.
  const literal = url.hostname.replace(/^\[|\]$/g, '');
  if (isIP(literal) && !isPublicAddress(literal)) throw notPublic();
  if (url.protocol !== 'https:') {
    throw new CalendarRefusal({ kind: 'not-encrypted' });
  }
  return publicLookup;
}

const publicLookup: LookupFunction = (hostname, options, callback) => {
  lookup(hostname, options, (error, found, family) => {
    if (error) return callback(error, found, family);
    const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address);
    callback(addresses.every(isPublicAddress) ? null : notPublic(), found, family);
  });
};

function notPublic(): Refusal {
  return new CalendarRefusal({ kind: 'private-address' });
}
