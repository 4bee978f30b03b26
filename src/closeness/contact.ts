/** Attention that one person paid another at an instant. A reply is worth one point. */
export interface Contact {
  from: string;
  to: string;
  points: number;
  at: number;
}

/** A reaction, or a turn in a conversation of two. */
export const GESTURE_POINTS = 0.25;
/** This long alone together in voice is worth a reply each way. */
export const VOICE_MS_PER_POINT = 2 * 60_000;

/** All that is looked at in a message. Bots are left out before it gets here. */
export interface Said {
  author: string;
  at: number;
  /** A reply, or a message with a mention of any kind, even if nobody that it addresses can be counted. */
  addressed: boolean;
  repliedTo: string | undefined;
  mentioned: readonly string[];
}

/** A reply is a whole point, mentioned or not. A mention is a point shared by everyone addressed. */
export function addressedContacts({ author, at, repliedTo, mentioned }: Said): Contact[] {
  const addressed = new Set(repliedTo === undefined ? mentioned : [repliedTo, ...mentioned]);
  addressed.delete(author);
  return [...addressed].map((to) => ({
    from: author,
    to,
    points: to === repliedTo ? 1 : 1 / addressed.size,
    at,
  }));
}
