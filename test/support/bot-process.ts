import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { StandIn } from '../../src/stand-in/discord/stand-in.ts';
import { conveneArguments } from './convene-arguments.ts';

const root = resolve(import.meta.dirname, '../..');
const START_WITHIN_MS = 60_000;

export interface BotProcessOptions {
  /** Runs dist/ rather than the source. It starts sooner, but is only as fresh as the last build. */
  built?: boolean;
  /** Node's arguments, in place of those for the `convene` command. */
  program?: string[];
}

/** `convene start` as a process of its own. Its date does not jump with the stand-in's clock. */
export class BotProcess {
  /** Standard output and standard error so far. */
  output = '';
  /** The exit status, or the signal that ended it. */
  readonly exited: Promise<number | string>;
  readonly child: ChildProcess;

  constructor(env: Record<string, string | undefined>, { built, program }: BotProcessOptions = {}) {
    this.child = spawn(process.execPath, program ?? conveneArguments(['start'], built), {
      cwd: root,
      env: { PATH: process.env.PATH, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream?.on('data', (chunk) => {
        this.output += chunk;
      });
    }
    this.exited = once(this.child, 'close').then(([status, signal]) => status ?? signal);
  }

  /** Resolves once these shards are connected and the bot has logged that it is ready. */
  async ready(standIn: StandIn, shardIds: number[]): Promise<void> {
    const deadline = performance.now() + START_WITHIN_MS;
    const isConnected = () => shardIds.every((id) => standIn.gateway.shardIds.includes(id));
    while (!isConnected() || !this.output.includes('"msg":"ready"')) {
      if (this.child.exitCode !== null || performance.now() > deadline) {
        throw new Error(`The bot did not start:\n${this.output}`);
      }
      await sleep(10);
    }
  }

  /** `kill -9`. */
  kill(): Promise<number | string> {
    this.child.kill('SIGKILL');
    return this.exited;
  }

  /** SIGTERM, which lets it finish its work. */
  stop(): Promise<number | string> {
    this.child.kill('SIGTERM');
    return this.exited;
  }
}
