import QuickLRU from 'quick-lru';

/** Room for the guests of several full open calls. */
const MOST_KEPT = 5000;

/**
 * Avoid lists as they stood in one edition. Taking a seat concerns the list of everyone who has one, and without this
 * each sign-up for a large open call would read hundreds of records.
 */
export class KnownAvoidLists {
  readonly #lists = new QuickLRU<string, readonly string[]>({ maxSize: MOST_KEPT });
  #edition: string | undefined;

  get(edition: string | undefined, userId: string): readonly string[] | undefined {
    return edition === this.#edition ? this.#lists.get(userId) : undefined;
  }

  /** The lists and the edition must have been read at one moment. */
  note(edition: string | undefined, lists: Iterable<[userId: string, list: readonly string[]]>): void {
    if (edition !== this.#edition) this.#lists.clear();
    this.#edition = edition;
    for (const [userId, list] of lists) this.#lists.set(userId, list);
  }
}
