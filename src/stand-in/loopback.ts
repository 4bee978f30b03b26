import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Listens on 127.0.0.1 only, on any free port unless one is given, and returns the server's origin. */
export async function listenOnLoopback(server: Server, port = 0): Promise<string> {
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** For a server whose address must be known before it starts. */
export async function freeLoopbackOrigin(): Promise<URL> {
  const server = createServer();
  const origin = await listenOnLoopback(server);
  await shut(server);
  return new URL(origin);
}

/** Closes the server without waiting for idle or streaming connections. */
export function shut(server: Server): Promise<void> {
  return new Promise((resolve) => {
    server.close(() => resolve());
    server.closeAllConnections();
  });
}
