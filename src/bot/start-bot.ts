import { takeNews } from '../discord/invitations/news.ts';
import { watchPlans } from '../discord/invitations/watch-plans.ts';
import { shardsOf } from '../discord/plumbing/client.ts';
import { Connection } from '../discord/plumbing/connect.ts';
import { onInteractionPacket } from '../discord/plumbing/library-fixes.ts';
import { prepareLogin } from '../discord/plumbing/logins.ts';
import { persist } from '../discord/plumbing/patience.ts';
import { learnCommandIds, registerCommands } from '../discord/plumbing/register-commands.ts';
import { Router } from '../discord/plumbing/router.ts';
import { createLog } from '../operations/logger.ts';
import { type Clock, systemClock } from '../runtime/clock.ts';
import type { Log } from '../runtime/log.ts';
import { orLate } from '../runtime/or-late.ts';
import { unlessAborted } from '../runtime/pause.ts';
import type { Running } from '../runtime/repeat.ts';
import type { Shards } from '../servers/signals.ts';
import { guardedStore } from '../store/guarded-store.ts';
import { LeaseTable } from '../store/lease-table.ts';
import { openStore } from '../store/open-store.ts';
import type { Store } from '../store/store.ts';
import type { App } from './app.ts';
import { assemble } from './assemble.ts';
import { commands, controls, userCommands } from './handlers.ts';
import { openPorts } from './ports.ts';
import { readSettings, requireToken, type Settings } from './settings.ts';
import { ShardLease } from './shard-lease.ts';
import { warmUp } from './warm-up.ts';
import { watchServers } from './watch-servers.ts';

/** How long work that waits on Discord may take to finish. Docker kills a process ten seconds after SIGTERM. */
const DRAIN_MS = 7000;
/** For saving the counts, and again for closing the store. */
const SAVE_MS = 7000;
/** How long a start may be put off for reading the largest servers. The reading goes on afterwards. */
const READ_AHEAD_MS = 1000;

export interface BotOptions {
  env: Record<string, string | undefined>;
  clock?: Clock;
  log?: Log;
  /** Gives up starting, or later resolves `ended`. */
  signal?: AbortSignal;
}

export interface RunningBot extends Running {
  store: Store;
  log: Log;
  /** Resolves, with the reason, once the bot cannot or should not go on. It must then be stopped. */
  ended: Promise<unknown>;
}

/** Starts the bot, and resolves once it has its shards to itself, is connected, and its commands are registered. */
export async function startBot({
  env,
  clock = systemClock,
  log: givenLog,
  signal: given,
}: BotOptions): Promise<RunningBot> {
  const settings = readSettings(env);
  const token = requireToken(settings);
  const log = givenLog ?? createLog(settings.logLevel);
  const store = await openStore(settings, log);
  const table = await LeaseTable.open(settings).catch(async (error: unknown) => {
    await store.close();
    throw error;
  });

  const ending = new AbortController();
  const { signal } = ending;
  const end = (reason?: unknown): void => ending.abort(reason);
  const ended = new Promise((resolve) => signal.addEventListener('abort', () => resolve(signal.reason)));
  if (given?.aborted) end(given.reason);
  given?.addEventListener('abort', () => end(given.reason));

  const lease = new ShardLease({
    table,
    shards: configuredShards(settings),
    clock: systemClock,
    log,
    onLost: end,
  });
  const app = assemble(settings, { clock, log, store: guardedStore(store, () => lease.confirm()) });
  const { client } = app;
  const connection = new Connection({ client, token, clock, log, signal, onLost: end });

  // First those that may still be talking to Discord, then those that only hold things.
  const working: Running[] = [app.directory];
  const holding: Running[] = [app.communities, app.feeds, app.solver];
  const servers: Running[] = [];
  let stopping: Promise<void> | undefined;
  async function shutDown(): Promise<void> {
    end();
    // A process that has lost its shards must not answer for them a moment longer.
    if (!lease.isHeld) await stopInOrder([connection], log);
    await stopWithin(DRAIN_MS, working, log);
    await stopWithin(SAVE_MS, holding, log);
    await stopInOrder([connection, ...servers], log);
    await stopWithin(SAVE_MS, [{ stop: () => store.close() }, lease], log);
  }
  const stop = (): Promise<void> => {
    stopping ??= shutDown();
    return stopping;
  };

  try {
    await openPorts({ clock, log, metrics: app.metrics, store, lease, connection }, settings, (server) =>
      servers.push(server),
    );
    await unlessAborted(warmUp(app), signal);
    // A new release with a bad token must fail while the old one still runs.
    const patience = { clock, log, signal };
    const applicationId = await prepareLogin(client, token, settings, patience);
    const isHandover = await lease.take(signal);
    const reading = app.communities.readAhead();
    // Before logging in, so that a refusal here uses up none of the day's logins.
    await persist(patience, 'register the slash commands', async () => {
      const deps = { ...app, applicationId };
      if (configuredShards(settings).ids.includes(0))
        await registerCommands(deps, [...commands, ...userCommands]);
      else await learnCommandIds(deps);
    });
    // In a handover the bot was answering a moment ago, and every command fails until it is connected.
    if (!isHandover) await unlessAborted(orLate(reading, READ_AHEAD_MS), signal);
    working.unshift(answerInteractions(app), watchServers(app), watchPlans(app), app.signals.listen(app));
    app.communities.start();
    await connection.open();
    app.feeds.start();
    log.info({ servers: client.guilds.cache.size, shards: shardsOf(client) }, 'ready');
  } catch (error) {
    await stop();
    throw error;
  }
  return { store, log, stop, ended };
}

/** A process that runs every shard runs every server, whatever count Discord advises. */
function configuredShards({ shardCount, shardIds }: Settings): Shards {
  return shardCount && shardIds ? { count: shardCount, ids: shardIds } : { count: 1, ids: [0] };
}

function answerInteractions(app: App): Running {
  const router = new Router(app, {
    commands,
    userCommands,
    controls,
    takeNews,
  });
  onInteractionPacket(app.client, (packet, build) => router.receive(packet, build));
  return router;
}

async function stopWithin(limitMs: number, parts: readonly Running[], log: Log): Promise<void> {
  const stopped = stopInOrder(parts, log).then(() => true);
  if (!(await orLate(stopped, limitMs))) log.warn({ limitMs }, 'work under way did not finish in time');
}

/** One part failing to stop must not keep the next from saving what it holds. */
async function stopInOrder(parts: readonly Running[], log: Log): Promise<void> {
  for (const part of parts)
    await part.stop().catch((err: unknown) => log.warn({ err }, 'a part did not stop cleanly'));
}
