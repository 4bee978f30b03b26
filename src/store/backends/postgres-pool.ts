import { Socket } from 'node:net';
import pLimit from 'p-limit';
import pg from 'pg';
import { DEADLINE_MS, DeadlinePassed, unavailable, withDeadline } from './backend.ts';

const CONNECTIONS = 10;
const CLOSING_MS = 250;

/** Connections to PostgreSQL on which nothing hangs, and whose loss is never an uncaught exception. */
export class PostgresPool {
  readonly #pool: pg.Pool;
  readonly #sockets = new Set<Socket>();
  readonly #limit = pLimit(CONNECTIONS);
  #lastTimeout: DeadlinePassed | undefined;

  constructor(url: string) {
    this.#pool = new pg.Pool({
      connectionString: url,
      application_name: 'convene',
      // `#limit` does the queueing. The spare ones serve snapshots.
      max: CONNECTIONS + 2,
      // These come a little after our own deadline, and clear up what it abandoned.
      connectionTimeoutMillis: 2 * DEADLINE_MS,
      statement_timeout: 2 * DEADLINE_MS,
      stream: () => this.#newSocket(),
    });
    // A broken connection fails its next query, which is where the error is reported.
    this.#pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  }

  /**
   * The deadline starts when a connection is free, so that a burst of work is not taken for an outage.
   * When it passes, all that is queued fails with it.
   */
  use<T>(operation: (client: pg.PoolClient) => Promise<T>): Promise<T> {
    const timeoutBefore = this.#lastTimeout;
    return this.#limit(async () => {
      if (this.#lastTimeout !== timeoutBefore) throw unavailable('PostgreSQL', this.#lastTimeout);
      let client: pg.PoolClient | undefined;
      try {
        client = await this.connect();
        const result = await withDeadline(operation(client));
        client.release();
        return result;
      } catch (error) {
        // Closing the connection also rolls back a transaction left open on it.
        client?.release(true);
        if (error instanceof DeadlinePassed) this.#lastTimeout = error;
        throw unavailable('PostgreSQL', error);
      }
    });
  }

  /** A connection that the caller must release. */
  async connect(): Promise<pg.PoolClient> {
    const connecting = this.#pool.connect();
    try {
      return await withDeadline(connecting);
    } catch (error) {
      connecting.then((late) => late.release()).catch(() => {});
      throw error;
    }
  }

  async close(): Promise<void> {
    await withDeadline(this.#pool.end(), CLOSING_MS).catch(() => {});
    // A frozen server never closes its side, which would keep this process alive.
    for (const socket of this.#sockets) socket.destroy();
  }

  #newSocket(): Socket {
    const socket = new Socket().once('close', () => this.#sockets.delete(socket));
    this.#sockets.add(socket);
    return socket;
  }
}
