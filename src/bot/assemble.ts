import { choresFor } from '../discord/invitations/chores.ts';
import { InvitationEvents } from '../discord/invitations/invitation-events.ts';
import { AfterJoining } from '../discord/joining/after-joining.ts';
import { createClient, shardsOf } from '../discord/plumbing/client.ts';
import { followDateSteps } from '../discord/plumbing/date-steps.ts';
import { MemberDirectory } from '../discord/plumbing/directory.ts';
import { withLibraryFixes } from '../discord/plumbing/library-fixes.ts';
import { OfferedReadings } from '../discord/previews/offered-readings.ts';
import { Feeds } from '../feeds/feeds.ts';
import { SolverQueue } from '../matching/solver-queue.ts';
import { Throttle } from '../matching/throttle.ts';
import { Metrics } from '../operations/metrics.ts';
import { watchForClashes } from '../plans/use-cases/calendar-clashes.ts';
import { ChoreRunner } from '../plans/use-cases/chore-runner.ts';
import { leaveServer } from '../privacy/erase-member.ts';
import { Foreground } from '../runtime/foreground.ts';
import { tendSeries } from '../series/use-cases/rounds.ts';
import { Communities } from '../servers/communities.ts';
import { Signals } from '../servers/signals.ts';
import { Catalogue } from '../text/catalogue.ts';
import type { App } from './app.ts';
import type { Settings } from './settings.ts';

/** Builds every part of the bot and hands each what it needs. */
export function assemble(
  settings: Settings,
  basics: Pick<App, 'clock' | 'log' | 'store'>,
): App & { directory: MemberDirectory } {
  const { clock, log } = basics;
  const { counting, privacyPolicyUrl } = settings;
  const metrics = new Metrics();
  const client = withLibraryFixes(createClient(settings));
  followDateSteps(client.rest);
  const signals = new Signals(() => shardsOf(client));
  const foreground = new Foreground();
  const communities = new Communities({ ...basics, signals, counting, foreground });
  const directory = new MemberDirectory({
    client,
    clock,
    log,
    onDeparted: (guildId, userId): Promise<void> => leaveServer(parts, guildId, userId),
  });
  const parts = {
    ...basics,
    metrics,
    client,
    signals,
    foreground,
    communities,
    feeds: new Feeds({
      ...basics,
      allowHosts: settings.feedAllowHosts,
      userAgent: settings.feedUserAgent,
      onBusyTime: watchForClashes({ ...basics, signals }),
    }),
    afterJoining: new AfterJoining(clock),
    offeredReadings: new OfferedReadings(clock),
    directory,
    solver: new SolverQueue({ log, onSolved: (status, ms) => metrics.solved(status, ms) }),
    throttle: new Throttle(clock),
    invitations: new InvitationEvents({ ...basics, signals, client, directory }),
    publicUrl: settings.subscriptions?.publicUrl,
    catalogue: new Catalogue(),
    installation: { counting, privacyPolicyUrl },
  };
  metrics.gauge('servers', 'Servers on the shards of this process', () => client.guilds.cache.size);
  metrics.gauge('searches_waiting', 'Searches queued for a solver thread', () => parts.solver.waiting);

  const serves = (guildId: string): boolean => client.guilds.cache.get(guildId)?.available === true;
  const choreRunner = new ChoreRunner({
    ...parts,
    chores: choresFor(parts),
    tendSeries: (guildId, seriesId) => tendSeries(parts, guildId, seriesId),
    serves,
  });
  return { ...parts, choreRunner };
}
