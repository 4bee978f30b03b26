import type { Connection } from '../discord/plumbing/connect.ts';
import { type Check, serveEndpoints } from '../operations/endpoints.ts';
import type { Metrics } from '../operations/metrics.ts';
import type { Clock } from '../runtime/clock.ts';
import type { Log } from '../runtime/log.ts';
import type { Running } from '../runtime/repeat.ts';
import type { Store } from '../store/store.ts';
import { Subscriptions } from '../subscriptions/subscriptions.ts';
import type { Settings } from './settings.ts';
import type { ShardLease } from './shard-lease.ts';

interface Served {
  clock: Clock;
  log: Log;
  metrics: Metrics;
  /** Not guarded by the lease, which a waiting process does not have. */
  store: Store;
  lease: ShardLease;
  connection: Connection;
}

/** Opens the ports that the settings ask for, and hands each to `keep` to be stopped later. */
export async function openPorts(
  { clock, log, metrics, store, lease, connection }: Served,
  { metricsHost, metricsPort, health, subscriptions }: Settings,
  keep: (server: Running) => void,
): Promise<void> {
  const checks: Record<string, Check> = {
    async store() {
      await Promise.all([store.ping(), lease.isHeld && lease.confirm()]);
    },
    async discord() {
      // Hosts stop the old process only once the new one is healthy, so a handover must not count as failing.
      if (lease.expectsHandover) return 'waiting';
      if (!connection.isUp) throw new Error('Not connected');
      return undefined;
    },
  };
  if (metricsPort !== undefined)
    keep(await serveEndpoints({ host: metricsHost, port: metricsPort, metrics, checks }));
  const address = subscriptions ?? health;
  if (!address) return;
  keep(
    await serveEndpoints({
      host: address.host,
      port: address.port,
      checks: health && checks,
      subscriptions: subscriptions && new Subscriptions({ store, clock, log }),
    }),
  );
}
