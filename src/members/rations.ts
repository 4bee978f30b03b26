import { createHash } from 'node:crypto';
import { z } from 'zod';
import { DAY_MS, isRecent } from '../runtime/clock.ts';
import type { Reader, RecordType, Store, Transaction } from '../store/store.ts';

// How much one person has done to another in the last day. Erasing either of them does not reset it, so it is kept
// apart from their records, under digests rather than ids, and for that day only.

export interface Ration {
  name: string;
  perDay: number;
}

export const PINGS: Ration = { name: 'pings', perDay: 10 };
const CALENDAR_LOOKS: Ration = { name: 'looks', perDay: 30 };
/**
 * Shared by all the organisers outside the circle of a calendar's owner, so that further accounts gain nothing.
 * It is more than one organiser's ration, so that one member cannot use it up for the rest.
 */
const STRANGERS_LOOKS: Ration = { name: 'strangers-looks', perDay: 60 };

export interface Use {
  by: string;
  to: string;
  /** The same occasion is counted once, however often it is tried. */
  occasion: string;
}

/** One organiser's look at one calendar. */
export interface Look extends Use {
  /** The organiser is outside the circle of the calendar's owner. */
  byStranger: boolean;
}

const spentSchema = z.object({ pair: z.string(), occasion: z.string(), at: z.number() });
type Spent = z.infer<typeof spentSchema>;

/** By page. All that one person has spent is on one page, and there are few enough pages to sweep. */
const rationRecord: RecordType<Spent[]> = {
  kind: 'ration',
  version: 2,
  schema: z.array(spentSchema),
  // Version 1 gave each use a cost, which the schema drops.
  migrations: { 1: (spent) => spent },
};
const PAGES = 256;
/** Lists the calendars at which strangers have no looks left, so that a search need not read a page for each person. */
const CLOSED_PAGE = 'closed';

/** Counts those of `uses` for which something is left, and gives them. */
export async function spend(
  tx: Transaction,
  ration: Ration,
  uses: readonly Use[],
  now: number,
): Promise<Use[]> {
  const allowed: Use[] = [];
  for (const use of uses) if (await spendOne(tx, ration, use, now)) allowed.push(use);
  return allowed;
}

async function spendOne(tx: Transaction, ration: Ration, use: Use, now: number): Promise<boolean> {
  const page = pageOf(use.by);
  const spent = await readPage(tx, page, now);
  const [pair, occasion] = [digest(ration.name, use.by, use.to), digest(use.occasion)];
  if (spent.some((earlier) => earlier.pair === pair && earlier.occasion === occasion)) return true;
  if (usesOf(spent, pair).length >= ration.perDay) return false;
  tx.put(rationRecord, page, [...spent, { pair, occasion, at: now }]);
  return true;
}

/** Counts each look against its organiser's ration, and a stranger's against the shared ration too. */
export function spendLooks(store: Store, looks: readonly Look[], now: number): Promise<void> {
  return store.transact(async (tx) => {
    for (const look of looks) {
      const wasAllowed = await spendOne(tx, CALENDAR_LOOKS, look, now);
      if (wasAllowed && look.byStranger) await spendStrangersLook(tx, look, now);
    }
  });
}

/** The shared ration is kept on the page of the calendar's owner, as if they had spent it on themselves. */
async function spendStrangersLook(tx: Transaction, { to, occasion }: Use, now: number): Promise<void> {
  await spendOne(tx, STRANGERS_LOOKS, { by: to, to, occasion }, now);
  const pair = digest(STRANGERS_LOOKS.name, to, to);
  // A look is free again once this one is a day old, which is also when its copy leaves the closed page.
  const oldest = usesOf(await readPage(tx, pageOf(to), now), pair).at(-STRANGERS_LOOKS.perDay);
  if (!oldest) return;
  const others = (await readPage(tx, CLOSED_PAGE, now)).filter((closed) => closed.pair !== pair);
  tx.put(rationRecord, CLOSED_PAGE, [...others, oldest]);
}

/** Tests of whether the looks at somebody's calendar are used up. */
export interface SpentLooks {
  byOrganiser(ownerId: string): boolean;
  byStrangers(ownerId: string): boolean;
}

export async function spentLooks(reader: Reader, organiserId: string, now: number): Promise<SpentLooks> {
  const pages = await reader.getMany(rationRecord, [pageOf(organiserId), CLOSED_PAGE]);
  const [own = [], closed = []] = pages.map((page) => page?.filter((spent) => stillCounts(spent, now)));
  return {
    byOrganiser: (ownerId) =>
      own.length >= CALENDAR_LOOKS.perDay &&
      usesOf(own, digest(CALENDAR_LOOKS.name, organiserId, ownerId)).length >= CALENDAR_LOOKS.perDay,
    byStrangers: (ownerId) =>
      closed.length > 0 && usesOf(closed, digest(STRANGERS_LOOKS.name, ownerId, ownerId)).length > 0,
  };
}

/** Deletes whatever is more than a day old. */
export async function expireRations(store: Store, now: number): Promise<void> {
  const pages = [...Array.from({ length: PAGES }, (_, page) => String(page)), CLOSED_PAGE];
  const stored = await store.getMany(rationRecord, pages);
  for (const page of pages.filter((_, index) => stored[index]?.some((spent) => !stillCounts(spent, now)))) {
    await store.transact(async (tx) => {
      const recent = await readPage(tx, page, now);
      if (recent.length > 0) tx.put(rationRecord, page, recent);
      else tx.delete(rationRecord, page);
    });
  }
}

async function readPage(reader: Reader, page: string, now: number): Promise<Spent[]> {
  return ((await reader.get(rationRecord, page)) ?? []).filter((spent) => stillCounts(spent, now));
}

function stillCounts({ at }: Spent, now: number): boolean {
  return isRecent(at, DAY_MS, now);
}

function usesOf(spent: readonly Spent[], pair: string): Spent[] {
  return spent.filter((use) => use.pair === pair);
}

function pageOf(userId: string): string {
  return String(Number.parseInt(digest(userId).slice(0, 4), 16) % PAGES);
}

function digest(...parts: string[]): string {
  return createHash('sha256').update(parts.join(' ')).digest('hex').slice(0, 16);
}
