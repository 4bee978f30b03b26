import { z } from 'zod';

// A record that is damaged passes through unchanged, for its schema to refuse.

const feedsWithEnglish = z.array(
  z.looseObject({
    warnings: z.array(z.object({ kind: z.string(), text: z.string() })),
    trouble: z.looseObject({ cause: z.string() }).optional(),
  }),
);

/** Version 1 held warnings and causes as English sentences, which stay until the next refresh. */
export function migrateFeeds(old: unknown): unknown {
  const { data: feeds } = feedsWithEnglish.safeParse(old);
  if (!feeds) return old;
  return feeds.map(({ warnings, trouble, ...feed }) => ({
    ...feed,
    warnings: warnings.map(({ kind, text }) => ({ kind, verbatim: text })),
    ...(trouble && { trouble: { ...trouble, cause: { kind: 'verbatim', text: trouble.cause } } }),
  }));
}

const labelledFeeds = z.array(z.looseObject({ label: z.unknown(), link: z.unknown().optional() }));

/** Version 2 knew an upload by its label. One that was cut short could stand for several files, so none replaces it. */
export function withFileNames(old: unknown): unknown {
  const { data: feeds } = labelledFeeds.safeParse(old);
  if (!feeds) return old;
  return feeds.map((feed) => {
    const isWholeName = !feed.link && typeof feed.label === 'string' && !feed.label.endsWith('…');
    return isWholeName ? { ...feed, fileName: feed.label } : feed;
  });
}

const noticesWithEnglish = z.record(z.string(), z.string());

/** Version 1 held each notice as English. */
export function migrateNotices(old: unknown): unknown {
  const { data: notices } = noticesWithEnglish.safeParse(old);
  if (!notices) return old;
  return Object.fromEntries(
    Object.entries(notices).map(([feedId, text]) => [feedId, { kind: 'verbatim', text }]),
  );
}
