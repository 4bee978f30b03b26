import { type Clock, MINUTE_MS, SECOND_MS } from '../runtime/clock.ts';
import type { Log } from '../runtime/log.ts';
import { type Running, repeat } from '../runtime/repeat.ts';
import { type Store, StoreUnavailable } from '../store/store.ts';
import { dueMembers } from './due-index.ts';
import type { Refresher } from './refresher.ts';
import { feedsOf } from './save-feeds.ts';

const MEMBERS_AT_ONCE = 16;
/** Soon, or a bot that restarts often would never refresh anything. */
const FIRST_SWEEP_MS = 2 * SECOND_MS;

/** Looks through the index once a minute, and refreshes what is due. */
export function refreshInBackground(
  deps: { store: Store; clock: Clock; log: Log },
  refresher: Refresher,
): Running {
  const { store, clock, log } = deps;
  let stopped = false;

  async function work(due: AsyncIterable<string>): Promise<void> {
    for await (const userId of due) {
      if (stopped) return;
      try {
        for (const feed of await feedsOf(store, userId)) await refresher.refresh(userId, feed, 'schedule');
      } catch (err) {
        if (err instanceof StoreUnavailable) throw err;
        // One damaged record must not keep everyone after it from being refreshed.
        log.error({ err }, 'refreshing a member’s feeds failed');
      }
    }
  }

  async function sweep(): Promise<void> {
    const due = dueMembers(store, clock.now());
    const results = await Promise.allSettled(Array.from({ length: MEMBERS_AT_ONCE }, () => work(due)));
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  const sweeps = repeat(deps, 'refresh feeds', MINUTE_MS, sweep, { firstPauseMs: FIRST_SWEEP_MS });
  return {
    stop() {
      stopped = true;
      return sweeps.stop();
    },
  };
}
