/** One message of a chat log. Its text does not matter. */
export interface Message {
  /** Milliseconds since the Unix epoch. */
  readonly at: number;
  /** The channel or thread. */
  readonly channel: string;
  readonly author: string;
  /** The author of the message answered. */
  readonly repliedTo?: string | null | undefined;
  readonly mentioned?: readonly string[] | null | undefined;
}

/** The range of a `Date`, within which whole days are exact. */
const LATEST_MS = 8.64e15;

/** Throws a `TypeError` that names the first thing wrong. Callers in JavaScript have no compiler to do so. */
export function checkMessages(messages: unknown): void {
  if (!Array.isArray(messages)) refuse('messages', 'an array', messages);
  for (const [index, message] of messages.entries()) checkMessage(`messages[${index}]`, message);
}

export function checkTime(place: string, value: unknown): void {
  if (typeof value !== 'number' || Number.isNaN(value) || Math.abs(value) > LATEST_MS) {
    refuse(place, 'a time in milliseconds', value);
  }
}

function checkMessage(place: string, message: unknown): void {
  if (typeof message !== 'object' || message === null) refuse(place, 'an object', message);
  const { at, channel, author, repliedTo, mentioned }: { [Key in keyof Message]?: unknown } = message;
  checkTime(`${place}.at`, at);
  checkName(`${place}.channel`, channel);
  checkName(`${place}.author`, author);
  if (repliedTo !== undefined && repliedTo !== null) checkName(`${place}.repliedTo`, repliedTo);
  const names = mentioned ?? [];
  if (!Array.isArray(names)) refuse(`${place}.mentioned`, 'an array', names);
  for (const [index, name] of names.entries()) checkName(`${place}.mentioned[${index}]`, name);
}

function checkName(place: string, value: unknown): void {
  if (typeof value !== 'string' || value === '') refuse(place, 'a non-empty string', value);
}

function refuse(place: string, wanted: string, value: unknown): never {
  throw new TypeError(`${place} should be ${wanted}, but is ${describe(value)}.`);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'number' || value === undefined || value === null) return String(value);
  return `of type ${typeof value}`;
}
