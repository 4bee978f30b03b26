import { z } from 'zod';
import { FEWEST_PEOPLE, MOST_PEOPLE } from '../../matching/request.ts';

/** How people are to be split. */
export const splitTermsSchema = z.object({
  /** The fewest and the most people in a group. */
  sizes: z.tuple([z.int().min(FEWEST_PEOPLE), z.int().max(MOST_PEOPLE)]),
  /** Put together those who do not know each other, instead of those who do. */
  mix: z.boolean(),
});
export type SplitTerms = z.infer<typeof splitTermsSchema>;

const groupSchema = z.object({
  /** Empty once the group has been broken up. It keeps its place, so that the others keep their numbers. */
  userIds: z.array(z.string()),
  /** For a group of a question: a time that all its people picked. */
  start: z.number().optional(),
});
export type Group = z.infer<typeof groupSchema>;

export const groupingSchema = splitTermsSchema.extend({
  /** Group 1 is the first. */
  groups: z.array(groupSchema),
  /** Those who signed up, and for whom no group had room. */
  unseatedIds: z.array(z.string()),
  /** A digest of the people, roles and needs that these groups were worked out for. */
  signUpsDigest: z.string(),
});
export type Grouping = z.infer<typeof groupingSchema>;

/** People who have shared a group, and when it met. */
export const pastGroupSchema = z.object({ userIds: z.array(z.string()), at: z.number() });
export type PastGroup = z.infer<typeof pastGroupSchema>;
