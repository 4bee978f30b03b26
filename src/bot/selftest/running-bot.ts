import type { Clock } from '../../runtime/clock.ts';
import { pause } from '../../runtime/pause.ts';
import { hasEnded } from '../../runtime/process-identity.ts';
import { NoStore, type StoreAccess } from '../../store/keys/unlock.ts';
import { type LeaseEntry, LeaseTable } from '../../store/lease-table.ts';
import { LOOK_EVERY_MS, LOOKS_BEFORE_TAKEOVER } from '../shard-lease.ts';

/** A process that holds a lease in the store and keeps renewing it. This writes nothing, and creates no store. */
export async function findRunningBot(
  access: StoreAccess,
  clock: Clock,
  signal: AbortSignal,
): Promise<LeaseEntry['process'] | undefined> {
  const table = await LeaseTable.open(access).catch((error: unknown) => {
    if (!(error instanceof NoStore)) throw error;
  });
  if (!table) return undefined;
  try {
    const first = await holdersIn(table);
    for (let looks = 0; first.length > 0 && looks < LOOKS_BEFORE_TAKEOVER; looks++) {
      await pause(clock, LOOK_EVERY_MS, signal);
      const renewed = (await holdersIn(table)).find(
        ({ id, beat }) => !first.some((earlier) => earlier.id === id && earlier.beat === beat),
      );
      if (renewed) return renewed.process;
    }
    return undefined;
  } finally {
    await table.close();
  }
}

async function holdersIn(table: LeaseTable): Promise<LeaseEntry[]> {
  let holders: LeaseEntry[] = [];
  await table.change((entries) => {
    holders = entries.filter((entry) => !hasEnded(entry.process));
    return undefined;
  });
  return holders;
}
