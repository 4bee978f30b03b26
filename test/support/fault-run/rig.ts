import { setTimeout as sleep } from 'node:timers/promises';
import type { Random } from '../../../src/playground/sample/random.ts';
import { MINUTE_MS } from '../../../src/runtime/clock.ts';
import type { MovableClock } from '../../../src/runtime/movable-clock.ts';
import type { StandIn } from '../../../src/stand-in/discord/stand-in.ts';
import { BotProcess } from '../bot-process.ts';
import { shiftedDate } from '../shifted-date.ts';
import type { BreakableStore } from './breakable-store.ts';
import type { FaultKind, Tally } from './tally.ts';
import { eventually } from './waiting.ts';

const READY = '"msg":"ready"';
const WAITING = 'waiting for another process';

export interface RigOptions {
  clock: MovableClock;
  discord: StandIn;
  store: BreakableStore;
  random: Random;
  tally: Tally;
  /** Shuffled and dealt again and again, so that even a short run has every kind. */
  deck: readonly FaultKind[];
  program: string[] | undefined;
}

export interface Step {
  /** What members do while the fault strikes. */
  act(): Promise<unknown>;
  /** Called before a new process can have changed what members see. */
  afterwards?(): void;
  /** The fault may strike at any of this many requests. */
  requests?: number;
}

interface Fault {
  strike(): Promise<unknown>;
  mend(): Promise<unknown>;
  /** Whatever the strike cuts off is never answered. */
  endsProcess: boolean;
}

/** The real bot as a process, on one store and one stand-in, and the ways to break them. */
export class Rig {
  readonly #options: RigOptions;
  readonly #processes = new Set<BotProcess>();
  #env: Record<string, string> = {};
  #hand: FaultKind[] = [];
  #bot: BotProcess;
  #standby: BotProcess | undefined;
  #closed = false;
  #lastFault = 'no fault';

  constructor(options: RigOptions) {
    this.#options = options;
  }

  async start(): Promise<void> {
    const { discord, store } = this.#options;
    this.#env = { ...discord.env, DATABASE_URL: await store.create(), SECRET_KEY: '5e'.repeat(32) };
    this.#bot = this.#launch();
    await this.#until(this.#bot, READY);
  }

  /** SIGTERM lets the bot finish whatever it had begun, a second copy of a message included. */
  async finish(): Promise<void> {
    const status = await this.#bot.stop();
    if (status !== 0) throw new Error(`SIGTERM gave status ${status}:\n${this.#bot.output}`);
  }

  /** The last fault, and the end of the bot's log. */
  get story(): string {
    return `${this.#lastFault}\n${this.#bot.output.slice(-3000)}`;
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([...this.#processes].map((bot) => bot.kill()));
  }

  async faultDuring(step: Step): Promise<void> {
    const kind = this.#deal();
    if (kind === 'overlap') {
      this.#standby = this.#launch();
      await this.#until(this.#standby, WAITING);
    }
    await this.#inject(kind, step);
  }

  /** Stops the bot until `time`. The fault strikes as it catches up, and an overlap has two start at once. */
  async faultOnReturnAt(time: number): Promise<void> {
    const { clock, discord } = this.#options;
    const kind = this.#deal();
    await this.finish();
    clock.advance(time - clock.now());
    const bots = kind === 'overlap' ? [this.#launch(), this.#launch()] : [this.#launch()];
    if (kind === 'overlap') await eventually(() => bots.some(({ output }) => output.includes(WAITING)));
    this.#standby = bots.find(({ output }) => output.includes(WAITING));
    this.#bot = bots.find((bot) => bot !== this.#standby);
    if (kind === 'overlap' && !this.#standby) throw new Error('Neither of two processes waited.');
    await eventually(() => discord.gateway.shardIds.length > 0, 2);
    await this.#inject(kind, { act: () => this.#until(this.#bot, READY) });
  }

  /** Strikes after a random delay, or just before or after a random request takes effect. */
  async #inject(kind: FaultKind, { act, afterwards, requests = 4 }: Step): Promise<void> {
    const { discord, random, tally } = this.#options;
    const fault = this.#faultOf(kind);
    const [mode, delayMs] = [random.below(3), random.below(150)];
    let requestsLeft = random.below(requests);
    this.#lastFault = `${kind}, ${[`after ${delayMs} ms`, `before request ${requestsLeft}`, `after request ${requestsLeft}`][mode]}`;
    let struck: Promise<unknown> | undefined;
    let wake = () => {};
    const atRequest = async () => {
      if (requestsLeft-- !== 0 || struck) return undefined;
      tally.midRequest++;
      struck = fault.strike();
      wake();
      await struck.catch(() => {});
      return kind === 'kill' ? ({ status: 'reset' } as const) : undefined;
    };
    if (mode === 1) discord.faults.onRequest = atRequest;
    if (mode === 2) discord.faults.afterRequest = atRequest;
    const acted = act().catch(() => {});
    await new Promise<void>((resolve) => {
      wake = resolve;
      // The request may never come. On a busy machine it comes late, so the wait begins once members have their answers.
      if (mode === 0) setTimeout(resolve, delayMs);
      else void acted.then(() => setTimeout(resolve, 500 + delayMs));
    });
    if (discord.gateway.shardIds.length > 1) tally.doubledSessions++;
    struck ??= fault.strike();
    await struck;
    discord.faults.clear();

    if (!fault.endsProcess) await Promise.all([fault.mend(), acted]);
    else await this.#bot.exited;
    await discord.idle();
    afterwards?.();
    if (fault.endsProcess) await fault.mend();
    await this.#until(this.#bot, READY);
    tally[kind]++;
    tally.faults++;
  }

  #faultOf(kind: FaultKind): Fault {
    const { clock, discord, store, random } = this.#options;
    const { gateway } = discord;
    const [isHarsh, lastsMs] = [random.oneIn(3), random.below(1000)];
    switch (kind) {
      case 'kill':
        return {
          endsProcess: true,
          strike: () => this.#bot.kill(),
          mend: async () => {
            // By then Discord has forgotten every nonce.
            clock.advance(10 * MINUTE_MS);
            this.#bot = this.#launch();
          },
        };
      case 'overlap':
        return {
          endsProcess: true,
          strike: async () => this.#bot.child.kill(isHarsh ? 'SIGKILL' : 'SIGTERM'),
          mend: async () => {
            this.#bot = this.#standby;
          },
        };
      case 'gateway':
        return {
          endsProcess: false,
          strike: async () => {
            gateway.onHandshake = () => 503;
            gateway.drop({ resumable: !isHarsh });
          },
          mend: async () => {
            await sleep(lastsMs);
            gateway.onHandshake = undefined;
            if (!(await eventually(() => gateway.shardIds.length > 0)))
              throw new Error(`The bot did not reconnect:\n${this.#bot.output}`);
          },
        };
      case 'store':
        return {
          endsProcess: false,
          strike: () => store.fail(),
          mend: async () => {
            // A harsh outage outlasts the store's deadline.
            await sleep(isHarsh ? 2000 + lastsMs : lastsMs / 2);
            if (!this.#closed) await store.mend();
          },
        };
    }
  }

  #deal(): FaultKind {
    const { random, deck } = this.#options;
    if (this.#closed) throw new Error('The run has ended.');
    if (this.#hand.length === 0) this.#hand = [...deck];
    return this.#hand.splice(random.below(this.#hand.length), 1)[0];
  }

  #launch(): BotProcess {
    const { clock, program } = this.#options;
    if (this.#closed) throw new Error('The run has ended.');
    const bot = new BotProcess({ ...this.#env, ...shiftedDate(clock) }, { program });
    this.#processes.add(bot);
    void bot.exited.then(() => this.#processes.delete(bot));
    return bot;
  }

  async #until(bot: BotProcess, line: string): Promise<void> {
    await eventually(() => bot.output.includes(line) || !this.#processes.has(bot));
    if (!bot.output.includes(line) || !this.#processes.has(bot))
      throw new Error(`Expected a running bot that has logged ${line}:\n${bot.output}`);
  }
}
