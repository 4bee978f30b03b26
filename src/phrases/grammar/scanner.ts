import { oneLine } from '../../runtime/strings.ts';
import { type Refusal, refusal } from '../../text/refusal.ts';

/** A week of hours with several spans a day is shorter, and the limit keeps every reader quick. */
const LONGEST_TEXT = 1000;

const NUMBER_WORDS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');
const NUMBER_WORD = new RegExp(`\\b(${NUMBER_WORDS.join('|')})\\b`, 'g');
/** Spelt out, "ten to eight" is 7:50. In figures, or after "from", it is a range. */
const MINUTES_TO =
  /(?<=\bat )(?:five|ten)(?= to )|(?<!from )\bten(?= to (?:five|six|seven|eight|nine|[5-9])\b(?! ?[ap]m))/g;

/** Evens out case, dashes, spacing and spelling, so that the grammars meet one form of each word. */
export function tidy(text: string): string {
  if (text.length > LONGEST_TEXT) throw refusal('phrase-too-long', { text });
  return oneLine(text.replace(/\n/g, ';').replaceAll('½', '.5').normalize('NFKC'))
    .toLowerCase()
    .replace(/[\p{Cf}'‘’"“”`!?¡¿()[\]]/gu, '')
    .replace(/(?<=^|[a-z,] )(?<![\d ][ap]m |\d(?:h|th|st|nd|rd) |uhr |noon )~(?=\d)/g, '@')
    .replace(/[\p{Pd}−~]+/gu, '-')
    .replace(/(?<=\d) ?\.{2,3} ?(?=\d)/g, ' - ')
    .replace(/(?<![a-z])([ap])\. ?m\b\.?/g, '$1m')
    .replace(MINUTES_TO, '$& min')
    .replace(NUMBER_WORD, (word) => String(NUMBER_WORDS.indexOf(word) + 1))
    .replace(/ +/g, ' ')
    .trim();
}

/** A pattern for `Scanner.take`. It never stops in the middle of a word or a number. */
export function phrase(source: string): RegExp {
  return new RegExp(`(?:${source})(?!(?<=[a-z])[a-z]|(?<=\\d)\\d) ?`, 'y');
}

/** What joins the two ends of a range. */
export const TO = '(?:-|to|until|till|til|through|thru)';
export const THROUGH = phrase(TO);

/** Walks through tidied text from left to right. Nothing is skipped, so nothing can be half-read. */
export class Scanner {
  readonly text: string;
  position = 0;

  constructor(text: string) {
    this.text = tidy(text);
  }

  get done(): boolean {
    return this.position >= this.text.length;
  }

  /** Moves past `pattern`, a `phrase`, if it comes next. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match) this.position = pattern.lastIndex;
    return match ?? undefined;
  }

  /** Whether `pattern` comes next, without moving past it. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.text);
  }

  /** Runs `read`, and steps back if it finds nothing. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const start = this.position;
    const found = read();
    if (found === undefined) this.position = start;
    return found;
  }

  /** The refusal for whatever is left unread. */
  stuck(): Refusal {
    if (this.text === '') return refusal('phrase-empty');
    const rest = this.text.slice(this.position);
    if (rest === '' || rest === this.text) return refusal('phrase-unreadable', { text: this.text });
    return refusal('phrase-partly-unreadable', { rest, text: this.text });
  }
}
