import { Events, Status } from 'discord.js';
import { takeNews } from '../discord/invitations/news.ts';
import { watchPlans } from '../discord/invitations/watch-plans.ts';
import { newCanvas } from '../discord/pictures/paint.ts';
import { shardsOf } from '../discord/plumbing/client.ts';
import { connect, onShutOut } from '../discord/plumbing/connect.ts';
import { learnCommandIds, registerCommands } from '../discord/plumbing/register-commands.ts';
import { Router } from '../discord/plumbing/router.ts';
import { serveEndpoints } from '../operations/endpoints.ts';
import { createLog } from '../operations/logger.ts';
import { allPlaces } from '../phrases/zones/places.ts';
import { type Clock, systemClock } from '../runtime/clock.ts';
import type { Log } from '../runtime/log.ts';
import { orLate } from '../runtime/or-late.ts';
import type { Running } from '../runtime/repeat.ts';
import { openStore } from '../store/open-store.ts';
import type { Store } from '../store/store.ts';
import type { App } from './app.ts';
import { assemble } from './assemble.ts';
import { commands, controls, userCommands } from './handlers.ts';
import { readSettings, requireToken, type Settings } from './settings.ts';
import { watchServers } from './watch-servers.ts';

/** How long work that waits on Discord may take to finish. Docker kills a process ten seconds after SIGTERM. */
const DRAIN_MS = 7000;

export interface BotOptions {
  env: Record<string, string | undefined>;
  clock?: Clock;
  log?: Log;
}

export interface RunningBot extends Running {
  store: Store;
  log: Log;
  onShutOut(listener: (reason: Error) => void): void;
}

/** Starts the bot, and resolves once it is connected and its commands are registered. */
export async function startBot({ env, clock = systemClock, log: givenLog }: BotOptions): Promise<RunningBot> {
  const settings = readSettings(env);
  const token = requireToken(settings);
  const log = givenLog ?? createLog(settings.logLevel);
  const store = await openStore(settings, log);
  const app = assemble(settings, { clock, log, store });
  const { client } = app;

  // First those that may still be talking to Discord, then those that only hold things.
  const working = [
    answerInteractions(app),
    watchServers(app),
    watchPlans(app),
    app.signals.listen(app),
    app.directory,
  ];
  const holding: Running[] = [app.communities, app.feeds, app.solver, { stop: () => client.destroy() }];
  let stopping: Promise<void> | undefined;
  const stop = (): Promise<void> => {
    stopping ??= orLate(stopInOrder(working, log), DRAIN_MS).then(() =>
      stopInOrder([...holding, { stop: () => store.close() }], log),
    );
    return stopping;
  };

  try {
    holding.push(...(await endpointsFor(app, settings)));
    app.communities.start();
    await warmUp();
    await connect(client, token, log);
    const shards = shardsOf(client);
    if (shards.ids.includes(0)) await registerCommands(app, [...commands, ...userCommands]);
    else await learnCommandIds(app);
    app.feeds.start();
    log.info({ servers: client.guilds.cache.size, shards }, 'ready');
  } catch (error) {
    await stop();
    throw error;
  }
  return { store, log, stop, onShutOut: (listener) => onShutOut(client, listener) };
}

/** These take a fraction of a second to load, which is better spent before anyone is waiting. */
async function warmUp(): Promise<void> {
  allPlaces();
  await newCanvas(1, 1);
}

function answerInteractions(app: App): Running {
  const router = new Router(app, { commands, userCommands, controls, takeNews });
  app.client.on(Events.InteractionCreate, (interaction) => router.handle(interaction));
  return router;
}

async function endpointsFor(
  { metrics, store, client }: App,
  { metricsHost: host, metricsPort: port }: Settings,
): Promise<Running[]> {
  if (port === undefined) return [];
  const discord = async (): Promise<void> => {
    if (!client.isReady() || client.ws.shards.some(({ status }) => status !== Status.Ready))
      throw new Error('Not connected');
  };
  return [await serveEndpoints({ host, port, metrics, checks: { store: () => store.ping(), discord } })];
}

/** One part failing to stop must not keep the next from saving what it holds. */
async function stopInOrder(parts: readonly Running[], log: Log): Promise<void> {
  for (const part of parts)
    await part.stop().catch((err: unknown) => log.warn({ err }, 'a part did not stop cleanly'));
}
