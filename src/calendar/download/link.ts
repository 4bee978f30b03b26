import { Refusal } from '../../runtime/refusal.ts';
import { adviceFor, isSharePage } from '../providers.ts';

const LONGEST_LINK = 2000;

/** A pasted link. It opens somebody's calendar, so no message ever repeats it. */
export function parseLink(typed: string): URL {
  const bare = typed
    .replace(/^[\s\p{Cf}<"'`“]+/u, '')
    .slice(0, LONGEST_LINK + 1)
    .replace(/[\s\p{Cf}>"'`”]+$/u, '');
  const text = /^[\w-]+(?:\.[\w-]+)+\//.test(bare) ? `https://${bare}` : bare;
  // Hosts are only normalised under a scheme that the URL standard knows.
  const secure = text.replace(/^webcals?:/i, 'https:');
  if (bare.length > LONGEST_LINK || !/^https?:\/\//i.test(secure) || !URL.canParse(secure)) {
    throw new Refusal(
      'That is not a calendar link. It should start with https or webcal, like `https://example.org/calendar.ics`.',
    );
  }
  const url = new URL(secure);
  url.hash = '';
  if (url.username || url.password) {
    throw new Refusal(
      `That link holds a user name or password, which Convene does not take. ${adviceFor(url)}`,
    );
  }
  if (isSharePage(url)) throw new Refusal(`That link opens a web page, not a calendar. ${adviceFor(url)}`);
  return url;
}
