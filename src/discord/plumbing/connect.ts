import { type Client, Events, GatewayCloseCodes, Status } from 'discord.js';
import { SECOND_MS } from '../../runtime/clock.ts';
import { InputError } from '../../runtime/input-error.ts';
import { orLate } from '../../runtime/or-late.ts';
import { unlessAborted } from '../../runtime/pause.ts';
import { type Running, repeat } from '../../runtime/repeat.ts';
import { BAD_TOKEN, couldNot, PATIENCE_MS, type Patience } from './patience.ts';
import { ShardStrategy } from './shard-strategy.ts';

const GOAL = 'connect to Discord';
/** A connection that has gone dead never acknowledges being closed. */
const CLOSE_WITHIN_MS = SECOND_MS;
const CHECK_EVERY_MS = 30 * SECOND_MS;
/** Five minutes. The longest that discord.js waits for anything on the gateway is one. */
const CHECKS_BEFORE_GIVING_UP = 10;

export interface ConnectionOptions extends Patience {
  client: Client;
  token: string;
  /** The connection will not come back in this process. */
  onLost(reason: Error): void;
}

/** The bot's connection to the gateway. Once it has worked, it is tried again for as long as an outage lasts. */
export class Connection implements Running {
  readonly #options: ConnectionOptions;
  #watching: Running | undefined;
  #idleChecks = 0;

  constructor(options: ConnectionOptions) {
    this.#options = options;
  }

  get isUp(): boolean {
    const { client } = this.#options;
    return client.isReady() && client.ws.shards.every(({ status }) => status === Status.Ready);
  }

  /** Logs in, and resolves once the servers have arrived. */
  async open(): Promise<void> {
    const { client, token, clock, log, signal, onLost } = this.#options;
    let fault = new Error('the gateway did not answer for a minute');
    let cancel = (): void => {};
    const keepWaiting = (): void => {
      cancel();
      cancel = clock.after(PATIENCE_MS, () => onLost(couldNot(GOAL, fault)));
    };
    const reports = {
      onConnecting: keepWaiting,
      onAttempt: () => {
        this.#idleChecks = 0;
      },
      onFault: (latest: Error) => {
        fault = latest;
      },
    };
    // Shards log in one at a time, so each that does so earns the rest more time.
    const seen = new Set<number>();
    const onShardReady = (shard: number): void => {
      if (!seen.has(shard)) keepWaiting();
      seen.add(shard);
    };
    client.options.ws = {
      ...client.options.ws,
      buildStrategy: (manager) => new ShardStrategy(manager, this.#options, reports),
    };
    client.on(Events.Error, (err) => log.warn({ err }, 'the Discord client reported an error'));
    client.on(Events.ShardDisconnect, ({ code }, shard) => onLost(shutOut(code, shard)));
    client.on(Events.ShardReady, onShardReady);
    const ready = new Promise((resolve) => client.once(Events.ClientReady, resolve));
    try {
      await unlessAborted(Promise.all([ready, client.login(token)]), signal);
    } catch (error) {
      signal.throwIfAborted();
      throw couldNot(GOAL, error);
    } finally {
      client.off(Events.ShardReady, onShardReady);
      cancel();
    }
    this.#watching = repeat(this.#options, 'gateway', CHECK_EVERY_MS, async () => this.#check());
  }

  async stop(): Promise<void> {
    await this.#watching?.stop();
    await orLate(this.#options.client.destroy(), CLOSE_WITHIN_MS);
  }

  /** A shard that is down and no longer even tries is mended only by a new process. */
  #check(): void {
    this.#idleChecks = this.isUp ? 0 : this.#idleChecks + 1;
    if (this.#idleChecks < CHECKS_BEFORE_GIVING_UP) return;
    this.#options.onLost(
      new InputError('A gateway connection has been stuck for five minutes. Start Convene again.'),
    );
  }
}

function shutOut(code: number, shard: number): Error {
  if (code === GatewayCloseCodes.AuthenticationFailed) return new InputError(BAD_TOKEN);
  return new InputError(
    `Discord refused shard ${shard} for good, with code ${code} (${GatewayCloseCodes[code]}). Check the shard settings with \`convene doctor\`.`,
  );
}
