import { z } from 'zod';
import type { RecordType } from '../store/store.ts';

const entrySchema = z.object({
  planId: z.string(),
  guildId: z.string(),
  time: z.tuple([z.number(), z.number()]).readonly(),
  /** They accepted, so the time is taken on every server. */
  going: z.boolean(),
  /** For its organiser: how it ended, and when it last changed. */
  ended: z.object({ as: z.enum(['cancelled', 'over']), at: z.number() }).optional(),
  /** It overlapped another accepted plan when they accepted it, and they have not been told yet. */
  untoldClash: z.boolean().optional(),
  /** The plan holds a private notice that waits for their next command or press. */
  hasNews: z.boolean().optional(),
  /** Changes whenever the plan's entry in their subscribed calendar does. */
  calendarVersion: z.string().optional(),
});

export type DiaryEntry = z.infer<typeof entrySchema>;

/** By user id: every stored plan in which the member is a guest. It changes in the same transaction as the plan. */
export const diaryRecord: RecordType<DiaryEntry[]> = {
  kind: 'diary',
  version: 1,
  schema: z.array(entrySchema),
};
