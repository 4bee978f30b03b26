/** A service that publishes calendars. */
export interface Provider {
  name: string;
  /** The way to the feed's link in its settings. */
  steps: string;
  /** Matched against a link's host and path. */
  home: RegExp;
  /** The pages for people that are often pasted in place of the feed. */
  sharePage?: RegExp;
  /** What it is known to leave out or delay. */
  caveat?: string;
}

export const PROVIDERS: readonly Provider[] = [
  {
    name: 'Google Calendar',
    steps: 'in a browser, the calendar’s menu › Settings and sharing › Secret address in iCal format',
    home: /^(?:calendar|www)\.google\.com\/|^calendar\.app\.google\//,
    sharePage: /^(?!.*\/ical\/)/,
    caveat: 'Google marks new all-day events as free, so set a holiday to Busy for it to count.',
  },
  {
    name: 'Outlook',
    steps:
      'Settings › Calendar › Shared calendars › Publish a calendar › Can view when I’m busy › the ICS link',
    home: /^outlook\.(?:office365\.com|office\.com|live\.com|cloud\.microsoft)\//,
    sharePage: /\.html$|^[^/]+\/calendar\/(?:\d+\/)?view\b/,
    caveat: 'Outlook marks new all-day events as free, and may publish only the next six months.',
  },
  {
    name: 'iCloud',
    steps: 'the share button beside the calendar › Public Calendar › copy the link',
    home: /^(?:[\w-]+\.)?icloud\.com(?:\.cn)?\//,
    sharePage: /^(?:www\.)?icloud\.com\//,
  },
  {
    name: 'Proton Calendar',
    steps: 'Settings › Calendars › the calendar › Share outside Proton › Create link › Limited view',
    home: /^calendar\.proton(?:\.me|mail\.com)\//,
    sharePage: /^[^/]+\/u\/\d/,
    caveat: 'Proton can take up to eight hours to publish a change.',
  },
  {
    name: 'Nextcloud',
    steps:
      'the calendar’s share menu › Share link › open it › copy the subscription link, which ends in ?export',
    home: /\/remote\.php\/dav\/|\/apps\/calendar\//,
    sharePage: /\/apps\/calendar\//,
    caveat: 'Nextcloud leaves events marked private out of the link, so they do not count.',
  },
  {
    name: 'Fastmail',
    steps: 'Settings › Calendars › Edit & share › tick free/busy › copy the link, then save',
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

/** How to get the right link, for someone who gave a wrong one. */
export function adviceFor(url: URL): string {
  const provider = providerOf(url);
  return provider
    ? `To get the right link from ${provider.name}: ${provider.steps}.`
    : 'In your calendar’s sharing settings, look for a link named iCal, ICS or Subscribe that opens without signing in.';
}

/** Google's links hold the calendar's id, which for a person's main calendar is their address. */
export function ownerOf(url: URL): string | undefined {
  const id = /^\/calendar\/ical\/([^/]+)\//
    .exec(url.pathname)?.[1]
    ?.replace(/%40/, '@')
    .replace(/%2b/gi, '+');
  return id?.includes('@') && !id.endsWith('.google.com') ? id : undefined;
}
