import { createServer, type Server } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { listenOnLoopback, shut } from '../loopback.ts';
import type { Faults, SeenRequest } from './faults.ts';
import { Gateway } from './gateway.ts';
import { Platform, type StandInOptions } from './platform.ts';
import { Rest } from './rest.ts';

const QUIET_MS = 40;

/** Discord on a loopback port, for an unmodified client. The people on it are played through ../driver/. */
export class StandIn {
  readonly platform: Platform;
  readonly gateway: Gateway;
  readonly #rest: Rest;
  readonly #server: Server;

  static async start(options: StandInOptions): Promise<StandIn> {
    const standIn = new StandIn(options);
    standIn.platform.origin = await listenOnLoopback(standIn.#server);
    return standIn;
  }

  private constructor(options: StandInOptions) {
    this.platform = new Platform(options);
    this.#rest = new Rest(this.platform);
    // Closing idle connections would race with the client's reuse of them, and cause retries of its own.
    this.#server = createServer({ keepAliveTimeout: 0 }, (request, response) => {
      void this.#rest.serve(request, response);
    });
    this.gateway = new Gateway(this.platform, this.#server);
  }

  /** The settings that lead a bot here. */
  get env(): { DISCORD_TOKEN: string; DISCORD_API_URL: string } {
    return { DISCORD_TOKEN: this.platform.token, DISCORD_API_URL: `${this.platform.origin}/api` };
  }

  /** The `host:port` that serves attachments. */
  get host(): string {
    return new URL(this.platform.origin).host;
  }

  get faults(): Faults {
    return this.platform.faults;
  }

  get violations(): string[] {
    return this.platform.violations;
  }

  get requests(): SeenRequest[] {
    return this.#rest.requests;
  }

  /** Resolves once the bot has received every event and has made no request for a moment. */
  async idle(): Promise<void> {
    const { traffic } = this.#rest;
    for (let begun = -1; begun !== traffic.begun || traffic.open > 0; ) {
      begun = traffic.begun;
      await this.gateway.delivered();
      await sleep(QUIET_MS);
    }
  }

  async stop(): Promise<void> {
    this.gateway.close();
    await shut(this.#server);
  }
}
