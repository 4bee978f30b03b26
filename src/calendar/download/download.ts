import { setMaxListeners } from 'node:events';
import { pipeline, type Readable, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { Client, type Dispatcher } from 'undici';
import type { Advice } from '../advice.ts';
import { CalendarRefusal } from '../failure.ts';
import { DOWNLOAD_TIMEOUT_MS, MAX_BYTES, MAX_REDIRECTS, MB, tooLarge } from '../limits.ts';
import { guard } from './address-guard.ts';
import type { Share } from './allowance.ts';
import { Cookies } from './cookies.ts';
import { refusalForError, refusalForStatus, tooSlow } from './failures.ts';
import { type Addresses, addressesOf, resolveLink } from './link.ts';
import { readLimited } from './read-limited.ts';

/** What a server said about the copy that it last sent, so that it need not send the same again. */
export interface Validators {
  etag?: string;
  lastModified?: string;
}

export interface DownloadOptions {
  allowHosts: readonly string[];
  advice: Advice;
  userAgent?: string;
  validators?: Validators;
  signal?: AbortSignal;
  timeoutMs?: number;
  /** Of the memory for downloads, where many run at once. */
  share?: Share;
  /** Hears of each decoded chunk. */
  onBytes?: (count: number) => void;
}

export type Download = { bytes: Uint8Array; validators: Validators } | 'unchanged';

/** Outlook has answered with errors to clients whose name does not begin like a browser's. */
const USER_AGENT = 'Mozilla/5.0 (compatible; Convene calendar reader)';
const REDIRECTS = [301, 302, 303, 307, 308];
const LONGEST_VALIDATOR = 200;
/** About what a connection and its buffers take, so that the allowance also bounds how many there are. */
const CONNECTION_BYTES = MB / 2;
/** Brotli's decoder can fill this much before it gives a byte, so it is not asked for. Some servers send it anyway. */
const BROTLI_WINDOW_BYTES = 16 * MB;

/** Fetches a URL that a stranger chose. Every failure is a `Refusal` that holds nothing of the URL. */
export async function download(url: URL, options: DownloadOptions): Promise<Download> {
  const deadline = new AbortController();
  // Every hop's socket and request listen to it.
  setMaxListeners(0, deadline.signal);
  const stop = (): void => deadline.abort();
  const timer = setTimeout(stop, options.timeoutMs ?? DOWNLOAD_TIMEOUT_MS);
  options.signal?.addEventListener('abort', stop);
  try {
    options.signal?.throwIfAborted();
    await options.share?.take(CONNECTION_BYTES, deadline.signal);
    const cookies = new Cookies();
    for (let redirects = 0, next = url; redirects <= MAX_REDIRECTS; redirects++) {
      const answer = await fetchOnce(
        addressesOf(next, options.allowHosts),
        cookies,
        options,
        deadline.signal,
      );
      if (!(answer instanceof URL)) return answer;
      next = answer;
    }
    throw new CalendarRefusal({ kind: 'too-many-redirects', limit: MAX_REDIRECTS, advice: options.advice });
  } catch (error) {
    options.signal?.throwIfAborted();
    if (!deadline.signal.aborted) throw error;
    // Time that was spent waiting for memory is not the server's fault.
    throw options.share?.wasHeldUp ? new CalendarRefusal({ kind: 'overloaded' }) : tooSlow();
  } finally {
    clearTimeout(timer);
    options.signal?.removeEventListener('abort', stop);
  }
}

/**
 * Each hop has a connection of its own, so none can ride on one that was opened under other rules.
 * The fallback is tried only if the first address gives no answer at all.
 */
async function fetchOnce(
  [url, fallback]: Addresses,
  cookies: Cookies,
  options: DownloadOptions,
  signal: AbortSignal,
): Promise<Download | URL> {
  let client: Client | undefined;
  let response: Dispatcher.ResponseData | undefined;
  try {
    client = new Client(url.origin, { connect: { lookup: guard(url, options.allowHosts), signal } });
    const headers = { ...headersFor(options), cookie: cookies.headerFor(url) };
    response = await client.request({ method: 'GET', path: url.pathname + url.search, headers, signal });
    // A body that is left unread fails when its connection is closed.
    response.body.on('error', () => {});
    cookies.keep(url, response.headers['set-cookie']);
    return await interpret(url, response, options, signal);
  } catch (error) {
    if (response || !fallback || signal.aborted) throw refusalForError(error, response !== undefined);
  } finally {
    await client?.destroy();
  }
  return fetchOnce([fallback], cookies, options, signal);
}

function headersFor({
  userAgent = USER_AGENT,
  validators,
}: DownloadOptions): Record<string, string | undefined> {
  return {
    'user-agent': userAgent,
    accept: 'text/calendar, */*;q=0.5',
    'accept-encoding': 'gzip',
    'if-none-match': validators?.etag,
    'if-modified-since': validators?.lastModified,
  };
}

async function interpret(
  url: URL,
  { statusCode, headers, body }: Dispatcher.ResponseData,
  options: DownloadOptions,
  signal: AbortSignal,
): Promise<Download | URL> {
  const header = (name: string): string | undefined => [headers[name]].flat()[0];
  const location = header('location');
  const target = REDIRECTS.includes(statusCode) && location && resolveLink(location, url);
  if (target) return target;
  if (statusCode === 304 && (options.validators?.etag || options.validators?.lastModified))
    return 'unchanged';
  if (statusCode !== 200 && statusCode !== 203)
    throw refusalForStatus(statusCode, header('retry-after'), options.advice);
  if (Number(header('content-length')) > MAX_BYTES) throw tooLarge();

  const encoding = header('content-encoding') ?? '';
  if (isBrotli(encoding)) await options.share?.take(BROTLI_WINDOW_BYTES, signal);
  const bytes = await readLimited(decoded(body, encoding), async (size) => {
    await options.share?.take(size, signal);
    options.onBytes?.(size);
  });
  const validator = (name: string): string | undefined => {
    const value = header(name);
    return value && value.length <= LONGEST_VALIDATOR && /^[ -~]+$/.test(value) ? value : undefined;
  };
  return { bytes, validators: { etag: validator('etag'), lastModified: validator('last-modified') } };
}

function isBrotli(encoding: string): boolean {
  return /\bbr\b/i.test(encoding);
}

function decoded(body: Readable, encoding: string): Readable {
  let decoder: Transform | undefined;
  if (/gzip|deflate/i.test(encoding)) decoder = createUnzip();
  else if (isBrotli(encoding)) decoder = createBrotliDecompress();
  // An error reaches whoever reads the decoder, so the callback has nothing to do.
  return decoder ? pipeline(body, decoder, () => {}) : body;
}
