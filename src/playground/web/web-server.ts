import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { InputError } from '../../runtime/input-error.ts';
import { Unanswered } from '../../stand-in/discord/interact.ts';
import { listenOnLoopback, shut } from '../../stand-in/loopback.ts';
import { type Asset, loadAssets } from './assets.ts';
import { action, type Result, type Viewpoint, viewpoint } from './protocol.ts';
import { screenFor } from './screen.ts';
import type { Visit } from './visit.ts';

/** Discord's largest upload in base64, and a little more. */
const LARGEST_ACTION_BYTES = 15 * 1024 * 1024;
/** Changes that come this close together are drawn once. */
const REDRAW_MS = 15;
/** Keeps the page's clock and its "in 5 minutes" fresh. */
const TICK_MS = 15_000;

const HEADERS = new Map([
  [
    'content-security-policy',
    "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  ],
  ['cross-origin-resource-policy', 'same-origin'],
  ['x-content-type-options', 'nosniff'],
  ['referrer-policy', 'same-origin'],
  ['cache-control', 'no-store'],
]);

/** Serves the page on 127.0.0.1, streams each member's screen to it, and takes its actions. */
export class WebServer {
  readonly #visit: Visit;
  readonly #assets: Map<string, Asset>;
  readonly #server: Server;
  #url = '';

  static async start(visit: Visit, port: number): Promise<WebServer> {
    const web = new WebServer(visit, await loadAssets());
    web.#url = await listenOnLoopback(web.#server, port);
    return web;
  }

  private constructor(visit: Visit, assets: Map<string, Asset>) {
    this.#visit = visit;
    this.#assets = assets;
    visit.sandbox.discord.platform.setMaxListeners(0);
    this.#server = createServer((request, response) => {
      this.#serve(request, response.setHeaders(HEADERS)).catch((error: unknown) => {
        console.error(error);
        response.destroy();
      });
    });
  }

  get url(): string {
    return this.#url;
  }

  stop(): Promise<void> {
    return shut(this.#server);
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [path = '', query] = (request.url ?? '').split('?');
    const place = viewpoint.parse(Object.fromEntries(new URLSearchParams(query)));
    const route = `${request.method} ${path}`;
    const asset = this.#assets.get(path);
    const file = this.#visit.sandbox.discord.platform.attachments.get(path);

    if (!this.#isOwn(request, route)) reply(response, 403, { error: `Open the playground at ${this.#url}` });
    else if (route === 'POST /actions') await this.#act(request, response, place);
    else if (route === 'GET /screens') this.#stream(response, place);
    else if (asset) response.writeHead(200, { 'content-type': asset.contentType }).end(asset.data);
    else if (file) {
      // Anything but a picture is a download, so that no uploaded file can run as part of the page.
      const type = file.contentType === 'image/png' ? file.contentType : 'application/octet-stream';
      response.writeHead(200, { 'content-type': type }).end(file.data);
    } else reply(response, 404, { error: 'There is no such page.' });
  }

  /** Checking the host stops DNS rebinding. A link from elsewhere may open the page, and do nothing else. */
  #isOwn({ headers }: IncomingMessage, route: string): boolean {
    const { port } = new URL(this.#url);
    const hosts = ['127.0.0.1', 'localhost'].map((name) => (port ? `${name}:${port}` : name));
    if (!hosts.includes(headers.host ?? '')) return false;
    if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) return false;
    const isLink = route === 'GET /' && headers['sec-fetch-dest'] === 'document';
    return isLink || ['same-origin', 'none'].includes(String(headers['sec-fetch-site'] ?? 'none'));
  }

  async #act(request: IncomingMessage, response: ServerResponse, place: Viewpoint): Promise<void> {
    if (!(Number(request.headers['content-length']) <= LARGEST_ACTION_BYTES)) {
      request.resume();
      return reply(response, 413, { error: 'Discord takes files of up to 10 MB.' });
    }
    const parsed = action.safeParse(await json(request).catch(() => undefined));
    if (!parsed.success || request.headers['content-type'] !== 'application/json') {
      return reply(response, 400, { error: 'Discord would not send that.' });
    }
    try {
      reply(response, 200, await this.#visit.act(place, parsed.data));
    } catch (error) {
      if (error instanceof Unanswered) reply(response, 200, { error: 'This interaction failed.' });
      else if (error instanceof InputError) reply(response, 200, { error: error.message });
      else throw error;
    }
  }

  #stream(response: ServerResponse, place: Viewpoint): void {
    const { platform } = this.#visit.sandbox.discord;
    let pending: NodeJS.Timeout | undefined;
    const draw = (): void => {
      pending = undefined;
      response.write(`data: ${JSON.stringify(screenFor(this.#visit, place))}\n\n`);
    };
    const drawSoon = (): void => {
      pending ??= setTimeout(draw, REDRAW_MS);
    };
    const ticking = setInterval(drawSoon, TICK_MS);
    platform.on('change', drawSoon);
    response.on('close', () => {
      platform.off('change', drawSoon);
      clearInterval(ticking);
      clearTimeout(pending);
    });
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    draw();
  }
}

function reply(response: ServerResponse, status: number, result: Result): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(result));
}
