import type { IncomingMessage, ServerResponse } from 'node:http';
import { SECOND_MS } from '../../runtime/clock.ts';
import { ApiError, demand } from './api-error.ts';
import type { RequestFault, SeenRequest } from './faults.ts';
import type { Platform } from './platform.ts';
import { readBody } from './request-body.ts';
import { RouteLimits, type Verdict } from './route-limits.ts';
import { findRoute } from './routes/router.ts';

const REQUESTS_PER_SECOND = 50;
/** These routes are authorised by the token in their path, and exempt from the global limit. */
const INTERACTION_PATH = /^\/(interactions|webhooks)\//;

interface HttpReply {
  status: number | 'reset';
  body?: object | undefined;
  headers?: Record<string, string>;
}

/** Discord's HTTP API: authorisation, rate limits, faults and the log of requests. */
export class Rest {
  readonly requests: SeenRequest[] = [];
  /** Requests begun, and those of them not yet answered. */
  readonly traffic = { begun: 0, open: 0 };
  readonly #platform: Platform;
  readonly #routeLimits: RouteLimits;
  #window = { endsAt: 0, used: 0 };

  constructor(platform: Platform) {
    this.#platform = platform;
    this.#routeLimits = new RouteLimits(platform);
  }

  async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(request.url ?? '/', this.#platform.origin);
    if (url.pathname.startsWith('/attachments/')) return this.#serveFile(url.pathname, response);
    const seen: SeenRequest = { method: request.method ?? 'GET', path: url.pathname, body: undefined };
    this.traffic.begun++;
    this.traffic.open++;
    const { status, body, headers } = await this.#answer(request, url, seen).catch((error: unknown) =>
      request.complete ? this.#refusal(seen, error) : ({ status: 'reset' } as HttpReply),
    );
    this.traffic.open--;
    if (this.#platform.keepsHistory) this.requests.push(seen);
    if (status === 'reset') return void response.destroy();
    seen.status = status;
    response.writeHead(status, { ...headers, ...(body && { 'content-type': 'application/json' }) });
    response.end(body && JSON.stringify(body));
  }

  #serveFile(path: string, response: ServerResponse): void {
    const file = this.#platform.attachments.get(path);
    if (file && file.urlExpiresAt > this.#platform.clock.now()) {
      response.writeHead(200, { 'content-type': file.contentType }).end(file.data);
    } else response.writeHead(404).end();
  }

  async #answer(request: IncomingMessage, url: URL, seen: SeenRequest): Promise<HttpReply> {
    const platform = this.#platform;
    const { body, uploads } = await readBody(request);
    seen.body = body;
    seen.path = decodeURIComponent(url.pathname).replace(/^\/api\/v10/, '');
    if (!INTERACTION_PATH.test(seen.path)) {
      if (request.headers.authorization !== `Bot ${platform.token}`) throw new ApiError('unauthorised');
      const waitMs = this.#spendGlobalLimit();
      if (waitMs > 0) return rateLimited(waitMs, 'global');
    }
    const fault = await platform.faults.forRequest(seen);
    if (fault && fault.when !== 'after') return faulty(fault);

    const { route, handle, param } = findRoute(seen.method, seen.path);
    seen.route = route;
    const { headers, waitMs, code } = this.#routeLimits.spend(`${seen.method} ${route}`, param);
    if (waitMs > 0) return rateLimited(waitMs, 'user', { headers, code });
    const complaint = body === undefined ? undefined : platform.options.checkBody?.(seen.method, route, body);
    demand(!complaint, complaint ?? '');
    const result = handle({ platform, param, query: url.searchParams, body, uploads });
    await platform.faults.afterRequest?.(seen, result);
    return fault ? faulty(fault) : { status: result ? 200 : 204, body: result, headers };
  }

  /** How long the caller must wait, or 0 if this request is within the limit. */
  #spendGlobalLimit(): number {
    if (this.#platform.options.rateLimits === false) return 0;
    const now = performance.now();
    if (now >= this.#window.endsAt) this.#window = { endsAt: now + SECOND_MS, used: 0 };
    return ++this.#window.used > REQUESTS_PER_SECOND ? this.#window.endsAt - now : 0;
  }

  #refusal({ method, path }: SeenRequest, error: unknown): HttpReply {
    const { violations } = this.#platform;
    if (!(error instanceof ApiError)) {
      violations.push(
        `${method} ${path} broke the stand-in: ${error instanceof Error ? error.stack : error}`,
      );
      return faulty({ status: 500 });
    }
    if (error.isBug) violations.push(`${method} ${path}: ${error.message}`);
    return { status: error.status, body: { code: error.code, message: error.message } };
  }
}

function rateLimited(
  waitMs: number,
  scope: 'global' | 'user',
  { headers, code }: Partial<Verdict> = {},
): HttpReply {
  const seconds = waitMs / SECOND_MS;
  const global = scope === 'global';
  return {
    status: 429,
    body: { message: 'You are being rate limited.', retry_after: seconds, global, code },
    headers: {
      ...headers,
      'retry-after': String(seconds),
      'x-ratelimit-scope': scope,
      ...(global && { 'x-ratelimit-global': 'true' }),
    },
  };
}

function faulty({ status, code = 0, retryAfterMs = 50 }: RequestFault): HttpReply {
  return status === 429
    ? rateLimited(retryAfterMs, 'user', { code })
    : { status, body: { code, message: 'Injected fault' } };
}
