import { Socket } from 'node:net';
import pLimit from 'p-limit';
import pg from 'pg';
import { hasCode } from '../../runtime/has-code.ts';
import { DEADLINE_MS, DeadlinePassed, unavailable, withDeadline } from './backend.ts';
import type { PostgresTarget } from './postgres-url.ts';

const CONNECTIONS = 10;
const CLOSING_MS = 250;
const READ_ONLY = '25006';

/**
 * Connections to PostgreSQL on which nothing hangs, and whose loss is never an uncaught exception.
 * They carry no settings, since behind PgBouncer each transaction may get another session.
 */
export class PostgresPool {
  readonly #target: PostgresTarget;
  readonly #sockets = new Set<Socket>();
  readonly #limit = pLimit(CONNECTIONS);
  /** One for each way to connect. */
  #pools: pg.Pool[];
  #lastTimeout: DeadlinePassed | undefined;
  #closed = false;

  constructor(target: PostgresTarget) {
    this.#target = target;
    this.#pools = this.#newPools();
  }

  /**
   * The deadline starts when a connection is free, so that a burst of work is not taken for an outage.
   * When it passes, all that is queued fails with it. `operation` must be one transaction.
   */
  use<T>(operation: (client: pg.PoolClient) => Promise<T>, deadlineMs?: number): Promise<T> {
    const timeoutBefore = this.#lastTimeout;
    return this.#limit(async () => {
      if (this.#lastTimeout !== timeoutBefore) throw unavailable('PostgreSQL', this.#lastTimeout);
      const pools = this.#pools;
      try {
        return await this.#run(operation, deadlineMs).catch((error: unknown) => {
          if (!hasCode(error, READ_ONLY) || this.#closed) throw error;
          // After a failover the same address leads to the new primary, but only for new connections.
          if (this.#pools === pools) {
            this.#pools = this.#newPools();
            void endAll(pools);
          }
          return this.#run(operation, deadlineMs);
        });
      } catch (error) {
        if (error instanceof DeadlinePassed) this.#lastTimeout = error;
        throw unavailable('PostgreSQL', error);
      }
    });
  }

  /** A connection that the caller must release. */
  async connect(): Promise<pg.PoolClient> {
    const connecting = firstConnection(this.#pools);
    try {
      return await withDeadline(connecting);
    } catch (error) {
      connecting.then((late) => late.release()).catch(() => {});
      throw error;
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    await withDeadline(endAll(this.#pools), CLOSING_MS).catch(() => {});
    // A frozen server never closes its side, which would keep this process alive.
    for (const socket of this.#sockets) socket.destroy();
  }

  async #run<T>(operation: (client: pg.PoolClient) => Promise<T>, deadlineMs?: number): Promise<T> {
    const client = await this.connect();
    try {
      const result = await withDeadline(operation(client), deadlineMs);
      client.release();
      return result;
    } catch (error) {
      // Closing the connection also rolls back a transaction left open on it.
      client.release(true);
      throw error;
    }
  }

  #newPools(): pg.Pool[] {
    return this.#target.tls.map((ssl) =>
      new pg.Pool({
        connectionString: this.#target.connectionString,
        ssl,
        application_name: 'convene',
        // `#limit` does the queueing. The spare ones serve snapshots.
        max: CONNECTIONS + 2,
        // This comes a little after our own deadline, and clears up what it abandoned.
        connectionTimeoutMillis: 2 * DEADLINE_MS,
        stream: () => this.#newSocket(),
      })
        // A broken connection fails its next query, which is where the error is reported.
        .on('error', () => {})
        .on('connect', (client) => client.on('error', () => {})),
    );
  }

  #newSocket(): Socket {
    const socket = new Socket().once('close', () => this.#sockets.delete(socket));
    this.#sockets.add(socket);
    return socket;
  }
}

async function firstConnection(pools: readonly pg.Pool[]): Promise<pg.PoolClient> {
  const errors: unknown[] = [];
  const idleFirst = pools.toSorted((a, b) => Math.sign(b.idleCount) - Math.sign(a.idleCount));
  for (const pool of idleFirst) {
    try {
      return await pool.connect();
    } catch (error) {
      errors.push(error);
    }
  }
  // The server's own words, such as a wrong password, say more than that it has no TLS.
  throw errors.find((error) => error instanceof pg.DatabaseError) ?? errors.at(-1);
}

function endAll(pools: readonly pg.Pool[]): Promise<unknown> {
  return Promise.allSettled(pools.map((pool) => pool.end()));
}
