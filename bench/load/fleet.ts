import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { BotProcess } from '../../test/support/bot-process.ts';

/** The Docker image sets it, so it is passed on. */
const { MALLOC_ARENA_MAX } = process.env;

/** The processes of one installation, with the shards dealt out among them. Their usage comes from Linux's /proc. */
export class Fleet {
  readonly #bots: BotProcess[];

  constructor(program: string[], env: Record<string, string>, shardCount: number, processes: number) {
    const shardIds = Array.from({ length: shardCount }, (_, id) => id);
    this.#bots = Array.from({ length: processes }, (_, nth) => {
      const SHARD_IDS = shardIds.filter((id) => id % processes === nth).join();
      const share = processes > 1 && { SHARD_COUNT: String(shardCount), SHARD_IDS };
      return new BotProcess({ MALLOC_ARENA_MAX, ...env, ...share }, { program });
    });
  }

  /** Resolves the moment that the last of them logs that it is ready. */
  async ready(): Promise<void> {
    for (const bot of this.#bots) {
      while (!bot.output.includes('"msg":"ready"')) {
        if (bot.child.exitCode !== null) throw new Error(`The bot did not start:\n${bot.output}`);
        await sleep(5);
      }
    }
  }

  get cpuSeconds(): number {
    const ticks = this.#read('stat').flatMap((stat) => stat.split(') ')[1].split(' ').slice(11, 13));
    return ticks.reduce((sum, count) => sum + Number(count), 0) / 100;
  }

  /** Of the largest process, since it started. */
  get peakMb(): number {
    const kib = this.#read('status').map((status) => Number(/VmHWM:\s*(\d+)/.exec(status)[1]));
    return (Math.max(...kib) * 1024) / 1e6;
  }

  /** The lines that they logged as errors. */
  get errors(): string[] {
    return this.#bots.flatMap(({ output }) =>
      output.split('\n').filter((line) => /"level":(50|"error")/.test(line)),
    );
  }

  async stop(): Promise<void> {
    await Promise.all(this.#bots.map((bot) => bot.stop()));
  }

  #read(file: string): string[] {
    return this.#bots.map(({ child }) => readFileSync(`/proc/${child.pid}/${file}`, 'utf8'));
  }
}
