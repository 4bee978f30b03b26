import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

export interface Relay {
  /** The database's URL, through the relay. */
  url: string;
  /** As in a failover: new connections go to this URL's port, and open ones stay where they are. */
  pointAt(url: string): void;
  /** In each direction, the first large read after this waits so long. */
  stallBatches(delayMs: number): void;
}

const LARGE_BYTES = 20_000;

/** A loopback address in front of a database on loopback, which ends with the test. */
export async function relayTo(databaseUrl: string): Promise<Relay> {
  let port = Number(new URL(databaseUrl).port);
  const delays = { up: 0, down: 0 };
  const sockets = new Set<Socket>();
  function forward(from: Socket, to: Socket, direction: 'up' | 'down'): void {
    sockets.add(from.setNoDelay());
    from.on('error', () => {}).on('close', () => to.destroy());
    from.on('data', (chunk) => {
      if (chunk.length < LARGE_BYTES || delays[direction] === 0) return void to.write(chunk);
      from.pause();
      setTimeout(() => to.write(chunk, () => from.resume()), delays[direction]);
      delays[direction] = 0;
    });
  }
  const server = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    forward(near, far, 'up');
    forward(far, near, 'down');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return {
    url: Object.assign(new URL(databaseUrl), { port: (server.address() as AddressInfo).port }).href,
    pointAt(url) {
      port = Number(new URL(url).port);
    },
    stallBatches(delayMs) {
      Object.assign(delays, { up: delayMs, down: delayMs });
    },
  };
}
