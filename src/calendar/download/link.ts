import { refusal } from '../../text/refusal.ts';
import { adviceFor, adviceMessage } from '../advice.ts';
import { isSharePage } from '../providers.ts';
import { isAllowedHost } from './address-guard.ts';
import { feedBehind } from './feed-behind.ts';

const LONGEST_LINK = 2000;

/**
 * A pasted link, whose scheme is https, http or webcal. It opens somebody's calendar, so no message ever repeats it.
 */
export function parseLink(typed: string): URL {
  const bare = typed
    .replace(/^[\s\p{Cf}<"'`“]+/u, '')
    .slice(0, LONGEST_LINK + 1)
    .replace(/[\s\p{Cf}>"'`”]+$/u, '');
  const text = /^[\w-]+(?:\.[\w-]+)+\//.test(bare) ? `https://${bare}` : bare;
  const url = bare.length <= LONGEST_LINK && /^(?:https?|webcals?):\/\//i.test(text) && resolveLink(text);
  if (!url) {
    throw refusal('feed-not-a-link');
  }
  url.hash = '';
  if (url.username || url.password) {
    throw refusal('feed-link-has-password', { advice: adviceMessage(adviceFor(url)) });
  }
  const feed = feedBehind(url);
  if (feed) return parseLink(feed);
  if (isSharePage(url)) throw refusal('feed-link-is-page', { advice: adviceMessage(adviceFor(url)) });
  return url;
}

/** `undefined` if it is malformed. */
export function resolveLink(text: string, base?: URL): URL | undefined {
  // Hosts are only normalised under a scheme that the URL standard knows.
  const secure = text.replace(/^webcals?:/i, 'https:');
  if (!URL.canParse(secure, base?.href)) return undefined;
  const url = new URL(secure, base);
  return /^webcal:/i.test(text) ? withScheme(url, 'webcal') : url;
}

export type Addresses = readonly [first: URL, fallback?: URL];

/** Where to try a link. A webcal link means https, or failing that plain http where the operator allows it. */
export function addressesOf(link: URL, allowHosts: readonly string[]): Addresses {
  if (link.protocol !== 'webcal:') return [link];
  const [secure, plain] = [withScheme(link, 'https'), withScheme(link, 'http')];
  return isAllowedHost(plain, allowHosts) ? [secure, plain] : [secure];
}

/** Whether two links differ at most in their scheme, as a provider's webcal and https links do. */
export function isSameLink(a: string, b: string): boolean {
  return a.slice(a.indexOf(':')) === b.slice(b.indexOf(':'));
}

/** Setting `protocol` does nothing between a scheme that the URL standard knows and one that it does not. */
function withScheme(url: URL, scheme: string): URL {
  return new URL(`${scheme}:${url.href.slice(url.protocol.length)}`);
}
