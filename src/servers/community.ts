import { dayOf, filterRow, type Row } from '../closeness/attention.ts';
import type { Contact } from '../closeness/contact.ts';
import { FRIEND_DISTANCE, KEPT_DAYS } from '../closeness/distance.ts';
import type { Clock } from '../runtime/clock.ts';
import { HeldCounts } from './held-counts.ts';
import type { RosterEntry } from './roster.ts';
import { newServer, type Server } from './server.ts';

/** Who has joined on one server, and how close they are. */
export interface Community {
  readonly members: ReadonlySet<string>;
  /** Who may plan; everyone if `undefined`. */
  readonly plannerRoleId: string | undefined;
  /** Those who have not joined can take no part in plans. */
  readonly joinedOnly: boolean;
  /** Those who may not plan, whatever their roles. */
  readonly barredIds: readonly string[];
  readonly counting: boolean;
  /** Symmetric: mutual interaction, or friends declared both ways. Distances are in (0, FARTHEST]. */
  tiesOf(userId: string): Iterable<readonly [userId: string, distance: number]>;
  /** Those whom the member declared friends, whether or not that is returned. */
  friendsOf(userId: string): Iterable<string>;
}

/** Contacts from one event, or from one page of history. */
export interface Heard {
  /** The channel, and the channel and category above it. */
  channelIds: readonly string[];
  contacts: readonly Contact[];
  /** For a message heard live: when it was sent, by Discord's clock. */
  sentAt?: number | undefined;
  /** Whether a contact counts, given the later of the two to join and when counting began for the pair. */
  admits(newerSerial: number, countedSince: number): boolean;
}

/** A community in memory. It knows nothing of the store but which rows of counts it holds, and which have changed. */
export class CommunityState implements Community {
  readonly members = new Set<string>();
  counts = new HeldCounts();
  server: Server = newServer(0);
  /** When the latest message that this copy counted live was sent. */
  countedUntil = 0;
  readonly #clock: Clock;
  readonly #installationCounts: boolean;
  readonly #pages: RosterEntry[][] = [];
  readonly #byUser = new Map<string, RosterEntry>();
  readonly #bySerial = new Map<number, RosterEntry>();

  constructor(clock: Clock, installationCounts: boolean) {
    this.#clock = clock;
    this.#installationCounts = installationCounts;
  }

  get plannerRoleId(): string | undefined {
    return this.server.plannerRoleId;
  }

  get joinedOnly(): boolean {
    return this.server.joinedOnly ?? false;
  }

  get barredIds(): readonly string[] {
    return this.server.barredIds ?? [];
  }

  get counting(): boolean {
    return this.#installationCounts && this.server.countingSince !== undefined;
  }

  tiesOf(userId: string): [userId: string, distance: number][] {
    const me = this.#byUser.get(userId);
    if (!me) return [];
    const mutual = new Set(this.#friends(me).filter(({ friends }) => friends.includes(me.serial)));
    const ties: [string, number][] = [];
    if (this.counting) {
      this.counts.attention.eachTie(me.serial, dayOf(this.#clock.now()), (serial, distance) => {
        const other = this.#bySerial.get(serial);
        if (!other) return;
        ties.push([other.userId, mutual.delete(other) ? Math.min(distance, FRIEND_DISTANCE) : distance]);
      });
    }
    for (const friend of mutual) ties.push([friend.userId, FRIEND_DISTANCE]);
    return ties;
  }

  friendsOf(userId: string): string[] {
    const me = this.#byUser.get(userId);
    return me ? this.#friends(me).map((friend) => friend.userId) : [];
  }

  count({ channelIds, contacts, sentAt = 0, admits }: Heard): void {
    const { countingSince = 0, ignoredChannels } = this.server;
    if (!this.counting || channelIds.some((id) => ignoredChannels.includes(id))) return;
    const oldestDay = dayOf(this.#clock.now()) - KEPT_DAYS;
    for (const { from, to, points, at } of contacts) {
      const giver = this.#byUser.get(from);
      const taker = this.#byUser.get(to);
      if (!giver || !taker || giver === taker || dayOf(at) < oldestDay) continue;
      const since = Math.max(giver.joinedAt, taker.joinedAt, countingSince);
      if (!admits(Math.max(giver.serial, taker.serial), since)) continue;
      this.counts.add(giver.serial, taker.serial, points, dayOf(at));
      this.countedUntil = Math.max(this.countedUntil, sentAt);
    }
  }

  get serials(): number[] {
    return [...this.#bySerial.keys()];
  }

  row(serial: number): Row {
    return this.counts.attention.rows.get(serial) ?? [];
  }

  /** Takes on a newer server record, with the pages of the roster that changed. */
  update(server: Server, pages: ReadonlyMap<number, RosterEntry[]>): void {
    const before = this.server;
    const renewed = server.createdAt !== before.createdAt;
    this.server = server;
    for (const page of renewed ? this.#pages.keys() : pages.keys()) {
      for (const { userId, serial } of this.#pages[page] ?? []) {
        this.members.delete(userId);
        this.#byUser.delete(userId);
        this.#bySerial.delete(serial);
      }
      this.#pages[page] = [];
    }
    for (const [page, entries] of pages) {
      this.#pages[page] = entries;
      for (const entry of entries) {
        this.members.add(entry.userId);
        this.#byUser.set(entry.userId, entry);
        this.#bySerial.set(entry.serial, entry);
      }
    }
    if (renewed || server.countingSince !== before.countingSince)
      this.counts = new HeldCounts(this.counts.hasAll);
    else if (server.erasures !== before.erasures) this.prune();
  }

  /** Drops the counts that have expired, and those from or to anyone who has left. */
  prune(): void {
    const oldestDay = dayOf(this.#clock.now()) - KEPT_DAYS;
    const { attention, unsaved } = this.counts;
    for (const [serial, row] of attention.rows) {
      const kept = this.#bySerial.has(serial)
        ? filterRow(row, (to, lastDay) => lastDay >= oldestDay && this.#bySerial.has(to))
        : [];
      if (kept === row) continue;
      attention.setRow(serial, kept);
      unsaved.add(serial);
    }
  }

  /** Frees what only matters to events that arrive late. */
  forgetPastDays(): void {
    this.counts.attention.forgetPastDays();
  }

  #friends({ friends }: RosterEntry): RosterEntry[] {
    return friends.flatMap((serial) => this.#bySerial.get(serial) ?? []);
  }
}
