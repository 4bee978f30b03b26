import { createHash } from 'node:crypto';
import { z } from 'zod';
import { DAY_MS } from '../runtime/clock.ts';
import type { Reader, RecordType, Store, Transaction } from '../store/store.ts';

// How much one person has done to another in the last day. Erasing either of them does not reset it, so it is kept
// apart from their records, under digests rather than ids, and for that day only.

export interface Ration {
  name: string;
  perDay: number;
}

export const PINGS: Ration = { name: 'pings', perDay: 10 };
/** In points. What a look costs depends on how well the two know each other. */
export const CALENDAR_LOOKS: Ration = { name: 'looks', perDay: 48 };

export interface Use {
  by: string;
  to: string;
  /** The same occasion is counted once, however often it is tried. */
  occasion: string;
  cost?: number;
}

const spentSchema = z.object({ pair: z.string(), occasion: z.string(), cost: z.int(), at: z.number() });
type Spent = z.infer<typeof spentSchema>;

/** By page. All that one person has spent is on one page, and there are few enough pages to sweep. */
const rationRecord: RecordType<Spent[]> = { kind: 'ration', version: 1, schema: z.array(spentSchema) };
const PAGES = 256;

/** Counts those of `uses` for which something is left, and gives them. */
export async function spend(store: Store, ration: Ration, uses: readonly Use[], now: number): Promise<Use[]> {
  if (uses.length === 0) return [];
  return store.transact(async (tx) => {
    const allowed: Use[] = [];
    for (const use of uses) if (await spendOne(tx, ration, use, now)) allowed.push(use);
    return allowed;
  });
}

async function spendOne(tx: Transaction, ration: Ration, use: Use, now: number): Promise<boolean> {
  const page = pageOf(use.by);
  const spent = await readPage(tx, page, now);
  const [pair, occasion] = [digest(ration.name, use.by, use.to), digest(use.occasion)];
  if (spent.some((earlier) => earlier.pair === pair && earlier.occasion === occasion)) return true;
  if (totalOf(spent, pair) >= ration.perDay) return false;
  tx.put(rationRecord, page, [...spent, { pair, occasion, cost: use.cost ?? 1, at: now }]);
  return true;
}

/** A test of whether `by` has nothing left towards somebody. */
export async function spentRations(
  reader: Reader,
  ration: Ration,
  by: string,
  now: number,
): Promise<(to: string) => boolean> {
  const spent = await readPage(reader, pageOf(by), now);
  return (to) => spent.length > 0 && totalOf(spent, digest(ration.name, by, to)) >= ration.perDay;
}

/** Deletes whatever is more than a day old. */
export async function expireRations(store: Store, now: number): Promise<void> {
  const pages = Array.from({ length: PAGES }, (_, page) => String(page));
  const stored = await store.getMany(rationRecord, pages);
  for (const page of pages.filter((_, index) => stored[index]?.some((spent) => !isRecent(spent, now)))) {
    await store.transact(async (tx) => {
      const recent = await readPage(tx, page, now);
      if (recent.length > 0) tx.put(rationRecord, page, recent);
      else tx.delete(rationRecord, page);
    });
  }
}

async function readPage(reader: Reader, page: string, now: number): Promise<Spent[]> {
  return ((await reader.get(rationRecord, page)) ?? []).filter((spent) => isRecent(spent, now));
}

function isRecent({ at }: Spent, now: number): boolean {
  return now - at < DAY_MS;
}

function totalOf(spent: readonly Spent[], pair: string): number {
  return spent.reduce((sum, use) => sum + (use.pair === pair ? use.cost : 0), 0);
}

function pageOf(userId: string): string {
  return String(Number.parseInt(digest(userId).slice(0, 4), 16) % PAGES);
}

function digest(...parts: string[]): string {
  return createHash('sha256').update(parts.join(' ')).digest('hex').slice(0, 16);
}
