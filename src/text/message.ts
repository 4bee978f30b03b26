import type { Messages } from './keys.ts';

export type Key = keyof Messages;

/** The values that a key takes, as arguments: none, or one object. */
export type ValuesOf<K extends Key> = Messages[K] extends undefined ? [] : [values: Messages[K]];

/** A key with its values, not yet in any language. It is plain data, so it can cross to another thread. */
export interface Message {
  key: Key;
  values?: Readonly<Record<string, Value | readonly Value[]>>;
}

export type Value = string | number | Message;

export function message<K extends Key>(key: K, ...[values]: ValuesOf<K>): Message {
  return values ? { key, values } : { key };
}
