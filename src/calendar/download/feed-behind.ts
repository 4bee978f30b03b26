import { providerOf } from '../providers.ts';

/** The feed's link, if this one leads to a page that merely offers the feed. */
export function feedBehind(url: URL): string | undefined {
  switch (providerOf(url)?.id) {
    case 'google':
      return linkIn(url, 'cid');
    case 'outlook':
      return linkIn(url, 'url');
    case 'nextcloud':
      return nextcloudExport(url);
    default:
      return undefined;
  }
}

const LINK = /^(?:https?|webcals?):\/\//i;

/** An "Add to calendar" link holds the feed as it is, percent-encoded or in base64. */
function linkIn(url: URL, parameter: string): string | undefined {
  const value = url.searchParams.get(parameter);
  if (!value) return undefined;
  // Left as it is, a feed with a query of its own runs on to the end.
  const asWritten = new RegExp(`[?&]${parameter}=([a-z]+://[^&?]*(?:\\?.*)?)`, 'i').exec(url.search)?.[1];
  const link = [asWritten, value, Buffer.from(value, 'base64').toString()].find((text) =>
    LINK.test(text ?? ''),
  );
  // Sites write http here because Google turns https away, and webcal tries https first.
  return link?.replace(/^http:/i, 'webcal:');
}

/** A page that shows several calendars joins their tokens with hyphens, and has no one feed. */
const NEXTCLOUD_SHARE =
  /^(.*?)(?:(?:\/index\.php)?\/apps\/calendar\/(?:p|embed|public)\/(\w+)(?:\/.*)?|\/remote\.php\/dav\/public-calendars\/(\w+)\/?)$/;

function nextcloudExport(url: URL): string | undefined {
  const [, folder, pageToken, davToken] = NEXTCLOUD_SHARE.exec(url.pathname) ?? [];
  const token = pageToken ?? davToken;
  if (!token || (davToken && url.searchParams.has('export'))) return undefined;
  return `${url.protocol}//${url.host}${folder}/remote.php/dav/public-calendars/${token}?export`;
}
