import { Readable } from 'node:stream';
import { inspect } from 'node:util';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { download } from '../../../src/calendar/download/download.ts';
import { MAX_BYTES, MAX_REDIRECTS } from '../../../src/calendar/limits.ts';
import { FeedServer } from '../../../src/stand-in/feed-server.ts';

let server: FeedServer;
beforeEach(async () => {
  server = await FeedServer.start();
});
afterEach(() => server.stop());

const get = (url, options = {}) =>
  download(new URL(url), { allowHosts: [server.host], advice: 'upload-again', ...options });
const answering = (status, headers = {}, body) =>
  server.serve('secret', (_, response) => response.writeHead(status, headers).end(body));
const text = async (result) => Buffer.from((await result).bytes).toString();

test.each([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['br', brotliCompressSync],
])('%s is decoded', async (encoding, compress) => {
  expect(await text(get(answering(200, { 'content-encoding': encoding }, compress('hello'))))).toBe('hello');
});

test('a private address is never connected to, by number or by name, unless it is listed', async () => {
  const { port } = new URL(server.serve('a', 'hello'));
  for (const host of ['127.0.0.1', 'localhost']) {
    await expect(get(`https://${host}:${port}/a.ics`, { allowHosts: [] })).rejects.toThrow(/private address/);
  }
  expect(server.requests).toEqual([]);
  expect(await text(get(`http://localhost:${port}/a.ics`, { allowHosts: ['localhost'] }))).toBe('hello');
});

test('every redirect is checked like the first link', async () => {
  const inner = await FeedServer.start();
  const target = inner.serve('inner', 'hello');
  for (const location of [target, target.replace('http://127.0.0.1', 'https://localhost')]) {
    await expect(get(answering(302, { location }))).rejects.toThrow(/private address/);
  }
  expect(inner.requests).toEqual([]);
  await inner.stop();
});

test('redirects are followed, but not for ever', async () => {
  server.serve('a', 'hello');
  expect(await text(get(answering(301, { location: '/a.ics' })))).toBe('hello');
  server.requests.length = 0;
  await expect(get(answering(307, { location: '/secret.ics' }))).rejects.toThrow(/redirects more than/);
  expect(server.requests).toHaveLength(MAX_REDIRECTS + 1);
});

test('a cookie lasts for the redirects of one download, and goes only to the host that set it', async () => {
  const other = await FeedServer.start();
  const sent = [];
  const hop = (location, cookies) => (request, response) => {
    sent.push(request.headers.cookie);
    response.writeHead(location ? 302 : 200, { ...(location && { location }), 'set-cookie': cookies }).end();
  };
  const last = server.serve('last', hop(undefined, []));
  const away = other.serve('away', hop(last, ['theirs=1']));
  const second = server.serve(
    'second',
    hop(away, ['a=2', 'b=; Max-Age=0', 'c=; Expires=Thu, 01 Jan 1970 00:00:00 GMT']),
  );
  const first = server.serve(
    'first',
    hop(second, ['a=1; Domain=127.0.0.1', 'b=x==; HttpOnly', 'c=3', 'junk', `d=${'x'.repeat(9000)}`]),
  );
  await get(first, { allowHosts: [server.host, other.host] });
  await get(last);
  await other.stop();
  expect(sent).toEqual([undefined, 'a=1; b=x==; c=3', undefined, 'a=2', undefined]);
});

test('Outlook’s error 500 comes with other things to try', async () => {
  await expect(get(answering(500), { advice: 'outlook' })).rejects.toThrow(
    /Publish it again.*upload.*FEED_USER_AGENT/,
  );
});

test('an endless response and a compression bomb stop at the size limit', async () => {
  function* endless() {
    for (;;) yield Buffer.alloc(1 << 20);
  }
  const url = server.serve('endless', (_, response) => Readable.from(endless()).pipe(response));
  await expect(get(url, { timeoutMs: 80_000 })).rejects.toThrow(/larger than 50 MB/);
  const bomb = gzipSync(Buffer.alloc(MAX_BYTES + 1));
  await expect(get(answering(200, { 'content-encoding': 'gzip' }, bomb))).rejects.toThrow(
    /larger than 50 MB/,
  );
});

test.each([
  ['never answers', () => {}],
  ['stalls in the body', (_, response) => response.write('BEGIN')],
])('a server that %s is given up on', async (_, handler) => {
  await expect(get(server.serve('slow', handler), { timeoutMs: 100 })).rejects.toThrow(/took longer/);
});

test('a download that breaks off is refused', async () => {
  const url = server.serve('cut', (_, response) => {
    response.writeHead(200, { 'content-length': 100 }).write('BEGIN', () => response.destroy());
  });
  await expect(get(url)).rejects.toThrow(/cut off/);
  const halved = gzipSync('hello, calendar').subarray(0, 20);
  await expect(get(answering(200, { 'content-encoding': 'gzip' }, halved))).rejects.toThrow(/cut off/);
});

test.each([
  [204, /did not send a calendar.*Upload the file again/],
  [304, /did not send a calendar/],
  [403, /sign-in.*Upload the file again/],
  [404, /no calendar at that link.*Upload the file again/],
  [429, /asked for a pause/],
  [500, /has a problem/],
])('status %i is refused with its cause, and nothing of the URL', async (status, message) => {
  const error = await get(answering(status)).catch((refusal) => refusal);
  expect(error.message).toMatch(message);
  expect(inspect(error)).not.toMatch(/secret|127\.0/);
});

test('Retry-After is read as seconds or as a date', async () => {
  const now = Date.parse('2027-03-01T00:00Z');
  const waitMs = (header) =>
    get(answering(429, { 'retry-after': header })).catch((error) => error.waitMs(now));
  expect(await waitMs('120')).toBe(120_000);
  expect(await waitMs('Mon, 01 Mar 2027 01:00:00 GMT')).toBe(3_600_000);
  expect(await waitMs('soon')).toBe(0);
});

test('a server that does not speak https is refused without its name', async () => {
  const error = await get(server.serve('secret', '').replace('http:', 'https:')).catch((refusal) => refusal);
  expect(error.message).toMatch(/no valid https certificate/);
  expect(inspect(error)).not.toMatch(/secret|127\.0/);
});

test('a webcal link, or a redirect to one, reaches a listed host that speaks only plain http', async () => {
  const webcal = server.serve('a', 'hello').replace('http:', 'webcal:');
  expect(await text(get(webcal))).toBe('hello');
  expect(await text(get(answering(302, { location: webcal })))).toBe('hello');
  await expect(get(webcal, { allowHosts: [] })).rejects.toThrow(/private address/);
});
