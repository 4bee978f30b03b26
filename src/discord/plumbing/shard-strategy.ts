import { type APIGatewayBotInfo, type ClientOptions, SimpleShardingStrategy } from 'discord.js';
import { pauseAfter } from '../../runtime/backoff.ts';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';
import { orLate } from '../../runtime/or-late.ts';
import { pause } from '../../runtime/pause.ts';
import { repeat } from '../../runtime/repeat.ts';
import { waitForLogin } from './logins.ts';
import { type Patience, persist, START_RETRIES } from './patience.ts';

/** A shard that needs a second new session within this time may be in a loop. */
const LOOP_WITHIN_MS = HOUR_MS;
const LIMIT_PATIENCE_MS = 2 * SECOND_MS;

type Manager = Parameters<NonNullable<NonNullable<ClientOptions['ws']>['buildStrategy']>>[0];

/** The events of @discordjs/ws. discord.js does not pass on their close codes, and hides their enum behind its own. */
type GatewayEvents = {
  on(event: 'hello' | 'ready' | 'resumed', listener: (about: { shardId: number }) => void): unknown;
  on(event: 'closed', listener: (about: { shardId: number; code: number }) => void): unknown;
  on(event: 'error', listener: (about: { shardId: number; error: Error }) => void): unknown;
};

export interface ShardReports {
  /** The gateway's address is known, and the shards are about to connect. */
  onConnecting(): void;
  /** A connection was opened or closed, so discord.js is still at work. */
  onAttempt(): void;
  onFault(fault: Error): void;
}

/**
 * Mends four habits of @discordjs/ws. It reports a failed first handshake as final while the shard goes on trying,
 * it tries twice a second for ever, it starts new sessions until the day's logins are used up, and a shard that is
 * between two tries outlives `destroy()`.
 */
export class ShardStrategy extends SimpleShardingStrategy {
  readonly #patience: Patience;
  readonly #reports: ShardReports;
  /** Shards with a connection that Discord has greeted. */
  readonly #open = new Set<number>();
  /** By shard, the connections that have closed since it last worked. */
  readonly #failures = new Map<number, number>();
  /** By shard, the uptime at which it last set out to start a new session. */
  readonly #loggedInAt = new Map<number, number>();

  constructor(manager: Manager, patience: Patience, reports: ShardReports) {
    super(manager);
    this.#patience = patience;
    this.#reports = reports;
    this.#watch(manager as unknown as GatewayEvents);

    // If this throws, discord.js destroys the client, so it is tried again here and not around `login`.
    const fetchInformation = manager.fetchGatewayInformation.bind(manager);
    manager.fetchGatewayInformation = (force) =>
      persist(patience, 'connect to Discord', () => fetchInformation(force));

    // A shard asks for its session just before each connection, which is the one place to hold it back.
    const { retrieveSessionInfo } = manager.options;
    const beforeConnecting = async (shardId: number): Promise<void> => {
      if (!(await retrieveSessionInfo(shardId)))
        await this.#spareLogins(shardId, () => fetchInformation(true));
      await this.#turnOf(shardId);
    };
    manager.options.retrieveSessionInfo = (shardId) =>
      this.#open.has(shardId)
        ? retrieveSessionInfo(shardId)
        : beforeConnecting(shardId).then(() => retrieveSessionInfo(shardId));
  }

  /** Whether a fault is final shows in its close code, which reaches the client as an event. */
  override connect(): Promise<void> {
    if (!this.#patience.signal.aborted) this.#reports.onConnecting();
    return super.connect().catch(() => {});
  }

  override destroy(options?: Parameters<SimpleShardingStrategy['destroy']>[0]): Promise<void> {
    this.#open.clear();
    return super.destroy(options);
  }

  /** Holds back a shard that keeps logging in, if Discord says that few logins are left. */
  async #spareLogins(shardId: number, ask: () => Promise<APIGatewayBotInfo>): Promise<void> {
    const { clock } = this.#patience;
    const isSoon = clock.uptime() - (this.#loggedInAt.get(shardId) ?? -Infinity) < LOOP_WITHIN_MS;
    const information =
      isSoon &&
      (await orLate(
        ask().catch(() => {}),
        LIMIT_PATIENCE_MS,
      ));
    if (information) {
      // The wait must not be taken for a connection that is stuck.
      const reporting = repeat(this.#patience, 'wait to log in', MINUTE_MS, async () =>
        this.#reports.onAttempt(),
      );
      await waitForLogin(this.#patience, information.session_start_limit, this.#loggedInAt.size).catch(
        () => {},
      );
      await reporting.stop();
    }
    this.#loggedInAt.set(shardId, clock.uptime());
  }

  /** Never resolves once the bot is stopping. */
  async #turnOf(shardId: number): Promise<void> {
    const { clock, signal } = this.#patience;
    const failures = this.#failures.get(shardId) ?? 0;
    if (failures > 1) await pause(clock, pauseAfter(failures - 1, START_RETRIES), signal).catch(() => {});
    if (signal.aborted) await new Promise(() => {});
  }

  #watch(events: GatewayEvents): void {
    const { onAttempt, onFault } = this.#reports;
    const { log, signal } = this.#patience;
    let error: Error | undefined;
    events.on('hello', ({ shardId }) => {
      this.#open.add(shardId);
      onAttempt();
    });
    for (const event of ['ready', 'resumed'] as const) {
      events.on(event, ({ shardId: shard }) => {
        error = undefined;
        if (this.#failures.delete(shard))
          log.info({ shard }, `a gateway connection is ${event} after a break`);
      });
    }
    events.on('error', (about) => {
      error = about.error;
    });
    events.on('closed', ({ shardId: shard, code }) => {
      this.#open.delete(shard);
      if (signal.aborted) return;
      const failures = (this.#failures.get(shard) ?? 0) + 1;
      this.#failures.set(shard, failures);
      // Discord closes healthy connections every few hours.
      log[error || failures > 1 ? 'warn' : 'info'](
        { shard, code, err: error },
        'a gateway connection closed',
      );
      onFault(error ?? new Error(`the gateway closed with code ${code}`));
      error = undefined;
      onAttempt();
    });
  }
}
