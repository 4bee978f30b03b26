import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '../runtime/input-error.ts';
import { orLate } from '../runtime/or-late.ts';
import type { Running } from '../runtime/repeat.ts';
import type { Metrics } from './metrics.ts';

const CHECK_DEADLINE_MS = 3000;

/** Resolves if that part is healthy, with `waiting` if it is idle on purpose. */
export type Check = () => Promise<unknown>;

export interface EndpointOptions {
  /** Without one, every address of the machine. */
  host?: string | undefined;
  port: number;
  /** Without these, only `/healthz` is served. */
  metrics?: Metrics;
  checks: Record<string, Check>;
}

interface HttpReply {
  status: number;
  contentType?: string;
  text: string;
}

/** Serves `/healthz` and `/metrics`. */
export async function serveEndpoints(options: EndpointOptions): Promise<Running & { port: number }> {
  const server = createServer((request, response) => {
    void answer(request, options)
      .catch((): HttpReply => ({ status: 500, text: 'A metric could not be read.\n' }))
      .then(({ status, contentType = 'text/plain', text }) => {
        response.writeHead(status, { 'content-type': contentType, 'cache-control': 'no-store' }).end(text);
      });
  });
  try {
    await once(server.listen(options.port, options.host), 'listening');
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : 'no reason given';
    throw new InputError(
      `The health and metrics endpoints cannot start (${reason}). Change ${options.metrics ? 'METRICS_PORT' : 'PORT'} or METRICS_HOST.`,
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
  { method, url = '' }: IncomingMessage,
  { metrics, checks }: EndpointOptions,
): Promise<HttpReply> {
  if (method !== 'GET' && method !== 'HEAD') return { status: 405, text: 'Use GET.\n' };
  const [path] = url.split('?');
  if (path === '/metrics' && metrics) return { status: 200, ...(await metrics.render()) };
  if (path === '/healthz') return health(checks);
  return { status: 404, text: `Try /healthz${metrics ? ' or /metrics' : ''}.\n` };
}

/** Says which part fails but not why, since anyone who reaches the port may ask. */
async function health(checks: EndpointOptions['checks']): Promise<HttpReply> {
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
