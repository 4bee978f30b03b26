import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';

export interface Link {
  /** The database's URL, through the link. */
  url: string;
  /** How often the database has answered a client that was waiting. */
  roundTrips: number;
  close(): void;
}

/** A loopback address in front of a database on loopback, which counts round trips and adds `delayMs` to each. */
export async function linkTo(databaseUrl: string, delayMs: number): Promise<Link> {
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ port: Number(new URL(databaseUrl).port), host: '127.0.0.1', noDelay: true });
    let isWaiting = false;
    near.on('data', (chunk) => {
      isWaiting = true;
      if (delayMs > 0) setTimeout(() => far.write(chunk), delayMs);
      else far.write(chunk);
    });
    far.on('data', (chunk) => {
      if (isWaiting) link.roundTrips++;
      isWaiting = false;
      near.write(chunk);
    });
    near.on('error', () => {}).on('close', () => far.destroy());
    far.on('error', () => {}).on('close', () => near.destroy());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = Object.assign(new URL(databaseUrl), { port: (server.address() as AddressInfo).port }).href;
  const link = { url, roundTrips: 0, close: () => void server.close() };
  return link;
}
