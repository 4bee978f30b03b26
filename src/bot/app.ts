import type { Client } from 'discord.js';
import type { InvitationEvents } from '../discord/invitations/invitation-events.ts';
import type { AfterJoining } from '../discord/joining/after-joining.ts';
import type { OfferedReadings } from '../discord/previews/offered-readings.ts';
import type { Feeds } from '../feeds/feeds.ts';
import type { Directory } from '../matching/deps.ts';
import type { SolverQueue } from '../matching/solver-queue.ts';
import type { Throttle } from '../matching/throttle.ts';
import type { Metrics } from '../operations/metrics.ts';
import type { ChoreRunner } from '../plans/use-cases/chore-runner.ts';
import type { Clock } from '../runtime/clock.ts';
import type { Foreground } from '../runtime/foreground.ts';
import type { Log } from '../runtime/log.ts';
import type { Communities } from '../servers/communities.ts';
import type { Installation } from '../servers/settings.ts';
import type { Signals } from '../servers/signals.ts';
import type { Store } from '../store/store.ts';
import type { Catalogue } from '../text/catalogue.ts';

/** Everything with a lifetime. Each handler and use case names the part of it that it needs. */
export interface App {
  clock: Clock;
  log: Log;
  metrics: Metrics;
  store: Store;
  client: Client;
  signals: Signals;
  foreground: Foreground;
  communities: Communities;
  feeds: Feeds;
  afterJoining: AfterJoining;
  offeredReadings: OfferedReadings;
  directory: Directory;
  solver: SolverQueue;
  throttle: Throttle;
  choreRunner: ChoreRunner;
  invitations: InvitationEvents;
  installation: Installation;
  publicUrl: string | undefined;
  catalogue: Catalogue;
}
