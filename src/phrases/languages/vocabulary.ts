/** What a title may name that has a usual time of day. */
export type TitlePart =
  'breakfast' | 'brunch' | 'lunch' | 'dinner' | 'night' | 'evening' | 'afternoon' | 'morning' | 'daytime';

/** What a title may name that only rules out some hours. */
export type Activity = 'late' | 'early' | 'coffee' | 'exercise' | 'work';

/** A pattern, and what replaces each match. */
export type Rewrite = readonly [pattern: RegExp, replacement: string];

/**
 * One language's words for the grammar, whose own words are English. Weekdays, months and countries come from
 * `Intl`. Lists are separated by commas and keep their accents; patterns meet lower-case text without accents.
 */
export interface Vocabulary {
  code: string;
  /** Replaced by figures before anything else. */
  numbers: Record<number, string>;
  /** For words whose meaning depends on their neighbours. They write the grammar's words in capitals. */
  idioms: readonly Rewrite[];
  /**
   * By the grammar's word; the longest match wins, and those under '' are dropped. Three are decided by their
   * neighbours: `unto` is "at" or "to", `of` is "from" or nothing, and `hrs` follows a time or a length.
   */
  words: Record<string, string>;
  titleWords: Partial<Record<TitlePart | Activity, RegExp>>;
  /** What surrounds a place in the name of a zone, as "time" does in "UK time". */
  zoneWords: RegExp;
  /** The language's own names for cities, by the table's. They are shown as well as read. */
  cities: Record<string, string>;
  /** More that is read, by a name that the table of places knows. */
  places: Record<string, string>;
  /** Offered after a refusal. */
  examples: Record<'when' | 'hours' | 'dates' | 'duration', readonly string[]>;
  completions: Completions;
}

/** What autocomplete offers. */
export interface Completions {
  /** Whole phrases, for when nothing has been typed. */
  common: readonly string[];
  /** Words that a half-typed one may become, besides weekdays and months. */
  words: readonly string[];
  /** What may follow a day. The first is the evening. */
  endings: readonly string[];
  units: readonly [hours: string, minutes: string];
  /** Lengths of whole days. */
  wholeDays: readonly string[];
}
