import { z } from 'zod';
import type { RecordType } from '../store/store.ts';
import { migrateFeeds, migrateNotices, withFileNames } from './migrations.ts';
import { causeSchema, type FeedNotice, labelSchema, noticeSchema, warningSchema } from './stored-wording.ts';

const interval = z.tuple([z.number(), z.number()]).readonly();

const feedSchema = z.object({
  id: z.string(),
  label: labelSchema,
  /** Absent for an upload. The URL is a secret: it never leaves this folder. */
  link: z
    .object({ url: z.string(), etag: z.string().optional(), lastModified: z.string().optional() })
    .optional(),
  /** The whole name of an uploaded file, by which a newer one replaces it. */
  fileName: z.string().optional(),
  /** The address under which its owner is invited, if they have given it. */
  owner: z.string().optional(),
  /** Present if somebody declined an event that counts. */
  declines: z.enum(['owner-known', 'owner-unknown']).optional(),
  countFree: z.boolean(),
  ignoreAllDay: z.boolean(),
  /** When its copy was last known to match the calendar. */
  readAt: z.number(),
  /** The time that its copy covers. */
  covers: interval,
  warnings: z.array(warningSchema),
  dueAt: z.number(),
  /** The refresh under way, in any process. Only its holder may save a result. */
  claim: z.object({ token: z.string(), until: z.number() }).optional(),
  /** Present while refreshes fail. `notBefore` is the server's own request. */
  trouble: z.object({ cause: causeSchema, failures: z.int(), notBefore: z.number() }).optional(),
});

export type Feed = z.infer<typeof feedSchema>;

/** By user id. */
export const feedsRecord: RecordType<Feed[]> = {
  kind: 'feeds',
  version: 3,
  schema: z.array(feedSchema),
  migrations: { 1: migrateFeeds, 2: withFileNames },
};

const copySchema = z.object({
  /** The member's zone when it was read. */
  zone: z.string(),
  layers: z.array(
    z.object({ allDay: z.boolean(), markedFree: z.boolean(), local: z.boolean(), spans: z.string() }),
  ),
});

/** A feed's last good copy: packed intervals, and nothing else of its events. */
export type Copy = z.infer<typeof copySchema>;

/** By `copyId`. */
export const copyRecord: RecordType<Copy> = { kind: 'feed-copy', version: 1, schema: copySchema };

export function copyId(userId: string, feedId: string): string {
  return `${userId}:${feedId}`;
}

const busySchema = z.object({ spans: z.string(), covers: interval, freshUntil: z.number() });

/** All of a member's feeds together, as planning reads them. It is redrawn whenever they change. */
export type BusyTime = z.infer<typeof busySchema>;

/** By user id. */
export const busyRecord: RecordType<BusyTime> = { kind: 'feed-busy', version: 1, schema: busySchema };

/** By user id: what its owner has yet to be told of each feed, by feed id. */
export const noticesRecord: RecordType<Record<string, FeedNotice>> = {
  kind: 'feed-notices',
  version: 3,
  schema: z.record(z.string(), noticeSchema),
  // Version 3 only has more causes.
  migrations: { 1: migrateNotices, 2: (old) => old },
};
