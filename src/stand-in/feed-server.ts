import { createServer, type RequestListener, type Server } from 'node:http';
import { listenOnLoopback, shut } from './loopback.ts';

/** Serves calendar feeds over real HTTP on a loopback port. */
export class FeedServer {
  /** The path of every request so far. */
  readonly requests: string[] = [];
  readonly #feeds = new Map<string, string | Uint8Array | RequestListener>();
  readonly #server: Server = createServer((request, response) => {
    const path = request.url ?? '';
    const feed = this.#feeds.get(path);
    this.requests.push(path);
    if (typeof feed === 'function') feed(request, response);
    else response.writeHead(feed === undefined ? 404 : 200, { 'content-type': 'text/calendar' }).end(feed);
  });
  #origin = '';

  static async start(): Promise<FeedServer> {
    const feeds = new FeedServer();
    feeds.#origin = await listenOnLoopback(feeds.#server);
    return feeds;
  }

  /** The `host:port` to put in `FEED_ALLOW_HOSTS`. */
  get host(): string {
    return new URL(this.#origin).host;
  }

  /** Serves a calendar, or whatever a handler answers, in place of any earlier one of that name. Returns its URL. */
  serve(name: string, feed: string | Uint8Array | RequestListener): string {
    const path = `/${encodeURIComponent(name)}.ics`;
    this.#feeds.set(path, feed);
    return `${this.#origin}${path}`;
  }

  stop(): Promise<void> {
    return shut(this.#server);
  }
}

/** A calendar of events, each given as its own lines. */
export function calendarOf(events: readonly (readonly string[])[]): string {
  const body = events.flatMap((lines, index) => [
    'BEGIN:VEVENT',
    `UID:${index}@sample.invalid`,
    'DTSTAMP:20200101T000000Z',
    ...lines,
    'END:VEVENT',
  ]);
  return [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Convene//Sample//EN',
    ...body,
    'END:VCALENDAR',
    '',
  ].join('\r\n');
}
