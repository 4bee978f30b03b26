import { z } from 'zod';
import { refusal } from '../../text/refusal.ts';

/** The id of a user, a role or a channel. */
export const discordId = z.string().regex(/^\d{1,20}$/);

/** The arguments of a control's id, as `schema` reads them. An id that does not fit is refused in private. */
export function readArguments<T>(schema: z.ZodType<T>, args: readonly string[]): T {
  const result = schema.safeParse(args);
  if (!result.success) throw refusal('refused-unreadable-control');
  return result.data;
}
