import { avoidEditionRecord, avoidListFrom, avoidListRecord, EDITION_ID } from '../../members/avoid.ts';
import type { DiaryEntry } from '../../members/diary.ts';
import { diaryRecord } from '../../members/diary.ts';
import { KnownAvoidLists } from '../../members/known-avoid-lists.ts';
import { memberRecord } from '../../members/member.ts';
import type { Interval } from '../../runtime/interval.ts';
import { overlaps } from '../../runtime/interval.ts';
import { serverRecord } from '../../servers/server.ts';
import type { Reader, RecordType } from '../../store/store.ts';
import type { PlanContext } from '../model/changes.ts';
import type { Plan } from '../model/plan.ts';

/** Extra context that some changes need. */
export interface ChangeOptions {
  /** People whom the action may add. Their records are read together with the plan. */
  newcomers?: readonly string[];
  /** By user id: the roles that Discord has just said people hold. */
  roles?: ReadonlyMap<string, readonly string[]> | undefined;
}

/** The records of one kind that have been read, and the ids of those that were asked for before they were. */
class Shelf<T> {
  readonly #type: RecordType<T>;
  readonly #records = new Map<string, T | undefined>();
  readonly missing = new Set<string>();

  constructor(type: RecordType<T>) {
    this.#type = type;
  }

  get(id: string): T | undefined {
    if (!this.#records.has(id)) this.missing.add(id);
    return this.#records.get(id);
  }

  get ids(): string[] {
    return [...this.#records.keys()];
  }

  async read(reader: Reader, more: readonly string[] = []): Promise<void> {
    const ids = [...new Set([...this.missing, ...more])].filter((id) => !this.#records.has(id));
    this.missing.clear();
    const records = await reader.getMany(this.#type, ids);
    for (const [index, id] of ids.entries()) this.#records.set(id, records[index]);
  }
}

/**
 * What the rules need to know beside the plan, read inside the transaction that changes it. The rules are synchronous,
 * so a record that has not been read yet is noted as missing. The caller must then discard the result, read the record
 * and run the rules again.
 */
export class Surroundings {
  readonly #reader: Reader;
  readonly #members = new Shelf(memberRecord);
  readonly #avoidLists = new Shelf(avoidListRecord);
  readonly #diaries = new Shelf(diaryRecord);
  readonly #servers = new Shelf(serverRecord);
  readonly #editions = new Shelf(avoidEditionRecord);
  readonly #known: KnownAvoidLists;

  constructor(reader: Reader, known = new KnownAvoidLists()) {
    this.#reader = reader;
    this.#known = known;
  }

  get isMissingAny(): boolean {
    return [this.#members, this.#avoidLists, this.#diaries, this.#servers, this.#editions].some(
      ({ missing }) => missing.size > 0,
    );
  }

  /** Reads what is missing, and the records of these people, in one round trip. */
  async read(userIds: readonly string[] = [], guildId?: string): Promise<void> {
    await Promise.all([
      ...[this.#members, this.#avoidLists, this.#diaries].map((shelf) => shelf.read(this.#reader, userIds)),
      this.#servers.read(this.#reader, guildId === undefined ? [] : [guildId]),
      this.#editions.read(this.#reader, userIds.length > 0 ? [EDITION_ID] : []),
    ]);
  }

  contextOf({ id, details: { guildId } }: Plan, { roles }: ChangeOptions, now: number): PlanContext {
    const members = this.#members;
    return {
      now,
      hasOtherPlan: (userId, time) => isBooked(this.#diaries.get(userId), id, time),
      // The server's record changes whenever anyone joins, so it is asked for only when it can matter.
      mayTakePart: (userId) =>
        members.get(userId)?.servers.includes(guildId) || !this.#servers.get(guildId)?.joinedOnly,
      avoids: (userId, otherId) => this.#avoidListOf(userId).includes(otherId),
      takesDms: (userId) => members.get(userId)?.remindByDm ?? false,
      rolesOf: (userId) => roles?.get(userId),
    };
  }

  /** Keeps the avoid lists that were read for later changes. Call it only once the transaction has committed. */
  remember(): void {
    const lists = this.#avoidLists.ids.map((id): [string, string[]] => [id, this.#storedAvoidListOf(id)]);
    if (lists.length > 0) this.#known.note(this.#editions.get(EDITION_ID), lists);
  }

  #avoidListOf(userId: string): readonly string[] {
    const edition = this.#editions.get(EDITION_ID);
    return this.#known.get(edition, userId) ?? this.#storedAvoidListOf(userId);
  }

  #storedAvoidListOf(userId: string): string[] {
    return avoidListFrom(this.#avoidLists.get(userId), this.#members.get(userId));
  }
}

/** Whether a diary holds an accepted plan at that time, other than the one with `planId`. */
export function isBooked(diary: readonly DiaryEntry[] | undefined, planId: string, time: Interval): boolean {
  return (
    diary?.some((entry) => entry.going && entry.planId !== planId && overlaps(entry.time, time)) ?? false
  );
}
