import { InputError } from '../../runtime/input-error.ts';

/** Bytes of keys and values, or as much as the store holds now. */
export type RoomNeeded = number | 'a copy';

/** What a backend adds to the bytes of keys and values, roughly. */
export const OVERHEAD = 1.25;

/** Space for a new generation, in a backend that can tell how much it has. */
export interface Room {
  /** Throws if there is too little. It may set some aside, so that there is always enough to clear up. */
  reserve(needed: RoomNeeded): Promise<void>;
  /** Gives back what was set aside, by this process or by one that was killed. */
  release(): void;
}

export function noRoom(where: string, neededBytes: number, freeBytes: number): InputError {
  const needed = Math.ceil(neededBytes / 1e6);
  const free = Math.floor(Math.max(0, freeBytes) / 1e6);
  return new InputError(
    `This needs about ${needed} MB ${where}, and ${free} MB is free. Nothing was changed. Make room and try again.`,
  );
}
