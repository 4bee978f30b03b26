import { z } from 'zod';
import { repetitionSchema } from '../../phrases/when/repetition.ts';

export const seriesStateSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('running') }),
  /** No round is planned until the organiser resumes it. */
  z.object({ kind: z.literal('paused'), endsAt: z.number() }),
  /** Its organiser has left, and no round is planned unless a regular takes it over. */
  z.object({ kind: z.literal('orphaned'), endsAt: z.number() }),
]);

/** A round's copy of facts about its series. `series/` updates it while the round is the latest or still to come. */
export const roundSchema = z.object({
  seriesId: z.string(),
  every: repetitionSchema.shape.every,
  /** Each round is a question. */
  asks: z.boolean(),
  organiserId: z.string(),
  regularIds: z.array(z.string()),
  state: seriesStateSchema,
  /** True for the newest round. It is kept for as long as the series lasts, and carries the series' notices. */
  isLatest: z.boolean(),
  /** What the organiser has changed in this round. Later rounds change only if they press **Keep for every round**. */
  differs: z.enum(['in-details', 'in-time']).optional(),
  /** True once this round's attendance has been added to the series' record. */
  isTallied: z.boolean().optional(),
  /**
   * Present on the latest round of a series from an earlier release, until the series has its entry in the agenda.
   * In format 1 the series had no record either, and lived in `ofFormat1`.
   */
  unregistered: z
    .object({ ofFormat1: z.object({ anchor: z.number(), round: z.int(), missed: z.int() }).optional() })
    .optional(),
});
export type Round = z.infer<typeof roundSchema>;
