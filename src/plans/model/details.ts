import { z } from 'zod';
import { requestSchema } from '../../matching/request.ts';

/** Stands in for someone who has been erased. No Discord user has this id. */
export const NOBODY = '0';

/** When those who are going are reminded: an hour before, a day before, both or not at all. */
export const reminderSchema = z.enum(['hour', 'day', 'both', 'none']);
export type Reminder = z.infer<typeof reminderSchema>;

/** What a plan is, where it was made, and whose it is. */
export const detailsSchema = requestSchema
  .pick({
    guildId: true,
    channelId: true,
    organiserId: true,
    zone: true,
    what: true,
    where: true,
    whereChannel: true,
    note: true,
  })
  .extend({
    reminder: reminderSchema,
    /** The zone in which its time was typed, if that was not the organiser's. **Repeat** keeps the hour there. */
    typedZone: z.string().optional(),
    /** For a plan that was one group of a question. */
    groupNumber: z.int().optional(),
  });
export type Details = z.infer<typeof detailsSchema>;

/** The details that the organiser writes. */
export type Words = Pick<Details, 'what' | 'where' | 'whereChannel' | 'note'>;
