import { type Message, message } from '../text/message.ts';

/** Stored feeds hold these, so they never change. */
export const PROVIDER_IDS = ['google', 'outlook', 'icloud', 'proton', 'nextcloud', 'fastmail'] as const;

export type ProviderId = (typeof PROVIDER_IDS)[number];

/** A service that publishes calendars. */
export interface Provider {
  id: ProviderId;
  /** Matched against a link's host and path. */
  home: RegExp;
  /** The pages for people that are often pasted in place of the feed. */
  sharePage?: RegExp;
  /** What it is known to leave out or delay. */
  caveat?: Message;
}

export const PROVIDERS: readonly Provider[] = [
  {
    id: 'google',
    home: /^(?:calendar|www)\.google\.com\/|^calendar\.app\.google\//,
    sharePage: /^(?!.*\/ical\/)/,
    caveat: message('provider-google-caveat'),
  },
  {
    id: 'outlook',
    home: /^outlook\.(?:office365\.com|office\.com|live\.com|cloud\.microsoft)\//,
    sharePage: /\.html$|^[^/]+\/calendar\/(?:\d+\/)?view\b/,
    caveat: message('provider-outlook-caveat'),
  },
  {
    id: 'icloud',
    home: /^(?:[\w-]+\.)?icloud\.com(?:\.cn)?\//,
    sharePage: /^(?:www\.)?icloud\.com\//,
  },
  {
    id: 'proton',
    home: /^calendar\.proton(?:\.me|mail\.com)\//,
    sharePage: /^[^/]+\/u\/\d/,
    caveat: message('provider-proton-caveat'),
  },
  {
    id: 'nextcloud',
    home: /\/remote\.php\/dav\/|\/apps\/calendar\//,
    sharePage: /\/apps\/calendar\//,
    caveat: message('provider-nextcloud-caveat'),
  },
  {
    id: 'fastmail',
    home: /^(?:[\w-]+\.)*(?:fastmail\.com|user\.fm)\//,
    sharePage: /^app\.fastmail\.com\//,
  },
];

export function providerOf(url: URL): Provider | undefined {
  return PROVIDERS.find(({ home }) => home.test(url.hostname + url.pathname));
}

export function isSharePage(url: URL): boolean {
  return providerOf(url)?.sharePage?.test(url.hostname + url.pathname) ?? false;
}

/** Google's links hold the calendar's id, which for a person's main calendar is their address. */
export function ownerOf(url: URL): string | undefined {
  const id = /^\/calendar\/ical\/([^/]+)\//
    .exec(url.pathname)?.[1]
    ?.replace(/%40/, '@')
    .replace(/%2b/gi, '+');
  return id?.includes('@') && !id.endsWith('.google.com') ? id : undefined;
}
