type Texts = (string | undefined)[];

/** Past this, a read is large enough to be worth a trip of its own. */
const MOST_KEYS = 1000;

/** Reads that begin together go to the backend as one, which on a database server saves most of their cost. */
export function sharedReads(
  read: (keys: string[]) => Promise<Texts>,
): (keys: readonly string[]) => Promise<Texts> {
  let open: { keys: string[]; texts: Promise<Texts> } | undefined;

  async function readSoon(keys: string[]): Promise<Texts> {
    // After the promises that are under way, and before any timer or socket.
    await new Promise((resolve) => process.nextTick(resolve));
    if (open?.keys === keys) open = undefined;
    return read(keys);
  }

  return async (keys) => {
    if (!open || open.keys.length + keys.length > MOST_KEYS) {
      const shared: string[] = [];
      open = { keys: shared, texts: readSoon(shared) };
    }
    const from = open.keys.length;
    for (const key of keys) open.keys.push(key);
    return (await open.texts).slice(from, from + keys.length);
  };
}
