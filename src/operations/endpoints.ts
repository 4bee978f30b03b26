import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { HttpReply } from '../runtime/http-reply.ts';
import { InputError } from '../runtime/input-error.ts';
import { orLate } from '../runtime/or-late.ts';
import type { Running } from '../runtime/repeat.ts';
import type { Subscriptions } from '../subscriptions/subscriptions.ts';
import type { Metrics } from './metrics.ts';

const CHECK_DEADLINE_MS = 3000;

/** Resolves if that part is healthy, with `waiting` if it is idle on purpose. */
export type Check = () => Promise<unknown>;

export interface EndpointOptions {
  /** Without one, every address of the machine. */
  host?: string | undefined;
  port: number;
  /** For `/metrics`. */
  metrics?: Metrics;
  /** For `/healthz`. */
  checks?: Record<string, Check> | undefined;
  /** For every other path. */
  subscriptions?: Pick<Subscriptions, 'answer'> | undefined;
}

/** Serves whichever of the metrics, the health check and members' calendars it is given. */
export async function serveEndpoints(options: EndpointOptions): Promise<Running & { port: number }> {
  const server = createServer((request, response) => {
    void answer(request, options)
      .catch((): HttpReply => ({ status: 500, text: 'A metric could not be read.\n' }))
      .then(({ status, contentType = 'text/plain', headers, text }) => {
        const usual = {
          'content-type': contentType,
          'cache-control': 'no-store',
          'x-content-type-options': 'nosniff',
        };
        response.writeHead(status, { ...usual, ...headers }).end(text);
      });
  });
  try {
    await once(server.listen(options.port, options.host), 'listening');
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : 'no reason given';
    throw new InputError(
      `The ${options.subscriptions ? 'calendar subscriptions' : 'health and metrics endpoints'} cannot start (${reason}). Change ${options.metrics ? 'METRICS_PORT' : 'PORT'} or METRICS_HOST.`,
      { cause },
    );
  }
  return {
    port: (server.address() as AddressInfo).port,
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}

async function answer(
  { method, url = '', headers }: IncomingMessage,
  { metrics, checks, subscriptions }: EndpointOptions,
): Promise<HttpReply> {
  if (method !== 'GET' && method !== 'HEAD') return { status: 405, text: 'Use GET.\n' };
  const [path = ''] = url.split('?');
  if (path === '/metrics' && metrics) return { status: 200, ...(await metrics.render()) };
  if (path === '/healthz' && checks) return health(checks);
  if (subscriptions) return subscriptions.answer(path, headers['if-none-match']);
  return { status: 404, text: `Try /healthz${metrics ? ' or /metrics' : ''}.\n` };
}

/** Says which part fails but not why, since anyone who reaches the port may ask. */
async function health(checks: Record<string, Check>): Promise<HttpReply> {
  const results = await Promise.all(
    Object.entries(checks).map(async ([name, check]) => [name, await stateOf(check)] as const),
  );
  const healthy = results.every(([, state]) => state !== 'failing');
  return {
    status: healthy ? 200 : 503,
    contentType: 'application/json',
    text: `${JSON.stringify({ status: healthy ? 'ok' : 'failing', checks: Object.fromEntries(results) })}\n`,
  };
}

async function stateOf(check: Check): Promise<'ok' | 'waiting' | 'failing'> {
  try {
    const passed = check().then((state) => (state === 'waiting' ? state : ('ok' as const)));
    return (await orLate(passed, CHECK_DEADLINE_MS)) ?? 'failing';
  } catch {
    return 'failing';
  }
}
