import { z } from 'zod';
import { InputError } from '../runtime/input-error.ts';

/**
 * The mark in the header of a store or a backup. A release refuses a higher mark than its own, so the mark has to
 * rise whenever a release adds a kind of record or raises a record's version. `test/store/format.test.ts` checks that.
 * Versions 0.1.0 and 0.2.0 both wrote the mark 1.
 */
export const FORMAT = 3;

const formatSchema = z.object({ format: z.int().positive() });
const headerSchema = formatSchema.extend({ generation: z.string(), check: z.string() });
export type Header = z.infer<typeof headerSchema>;

/** Refuses a header that this version cannot read, whatever the key. `subject` names its source. */
export function parseHeader(text: string, subject: 'store' | 'backup'): Header {
  try {
    const fields: unknown = JSON.parse(text);
    // A later format may have other fields.
    if (formatSchema.parse(fields).format <= FORMAT) return headerSchema.parse(fields);
  } catch (cause) {
    throw new InputError(`The ${subject}'s header is damaged. Use a backup that is whole.`, { cause });
  }
  throw new InputError(
    `The ${subject} was written by a newer version of Convene, and has been left as it is. Upgrade Convene to use it.`,
  );
}
