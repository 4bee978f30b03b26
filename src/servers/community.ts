import { dayOf, filterRow, type Row } from '../closeness/attention.ts';
import type { Contact } from '../closeness/contact.ts';
import { FRIEND_DISTANCE, KEPT_DAYS } from '../closeness/distance.ts';
import type { Clock } from '../runtime/clock.ts';
import { HeldCounts } from './held-counts.ts';
import { countingStateOf, type RosterEntry } from './roster.ts';
import { newServer, type Server } from './server.ts';

/** Who has joined on one server, and how close they are. */
export interface Community {
  readonly members: ReadonlySet<string>;
  /** The role that is needed to make plans. If it is `undefined`, everyone may. */
  readonly plannerRoleId: string | undefined;
  /** If true, only people who have joined Convene can take part in plans. */
  readonly joinedOnly: boolean;
  /** The users who may not make plans, whatever their roles. */
  readonly barredIds: readonly string[];
  readonly counting: boolean;
  /**
   * A member's ties, with distances in (0, FARTHEST]. Two members have a tie if each has interacted with the other, or
   * each has declared the other a friend.
   */
  tiesOf(userId: string): Iterable<readonly [userId: string, distance: number]>;
  /** The users whom the member has declared friends, whether or not they did the same. */
  friendsOf(userId: string): Iterable<string>;
}

/** Contacts from one event, or from one page of history. */
export interface Heard {
  /** The ids of the channel, of its parent channel if it is a thread, and of its category. */
  channelIds: readonly string[];
  contacts: readonly Contact[];
  /** When the message was sent, by Discord's clock. Only messages that arrive live have it. */
  sentAt?: number | undefined;
  /**
   * Whether to count a contact. `newerSerial` belongs to whichever of the two members agreed to counting later, and `countedSince`
   * is when live counting began for the pair.
   */
  admits(newerSerial: number, countedSince: number): boolean;
}

/** A community in memory. It never touches the store: `CommunityCopy` loads and saves it. */
export class CommunityState implements Community {
  readonly members = new Set<string>();
  counts = new HeldCounts();
  server: Server = newServer(0);
  /** The sending time of the newest message that was counted live. */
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
      const giver = this.#counted(from);
      const taker = this.#counted(to);
      if (!giver || !taker || giver === taker || dayOf(at) < oldestDay) continue;
      const since = Math.max(agreedAt(giver), agreedAt(taker), countingSince);
      if (!admits(Math.max(turnOf(giver), turnOf(taker)), since)) continue;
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

  /** Applies a newer server record, together with the roster pages that have changed. */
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

  /** Frees the per-day totals of past days, which are needed only to count events that arrive late. */
  forgetPastDays(): void {
    this.counts.attention.forgetPastDays();
  }

  #counted(userId: string): RosterEntry | undefined {
    const entry = this.#byUser.get(userId);
    return entry && countingStateOf(entry, this.server) === 'agreed' ? entry : undefined;
  }

  #friends({ friends }: RosterEntry): RosterEntry[] {
    return friends.flatMap((serial) => this.#bySerial.get(serial) ?? []);
  }
}

function agreedAt({ agreedLater, joinedAt }: RosterEntry): number {
  return agreedLater?.at ?? joinedAt;
}

/** The serial that decides which reading of history covers the member. */
function turnOf({ agreedLater, serial }: RosterEntry): number {
  return agreedLater?.serial ?? serial;
}
