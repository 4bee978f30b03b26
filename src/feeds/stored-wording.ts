import { z } from 'zod';
import { ADVICE } from '../calendar/advice.ts';
import { FILE_FAILURES, failureMessage, PLAIN_FAILURES } from '../calendar/failure.ts';
import { PROVIDER_IDS } from '../calendar/providers.ts';
import { WARNING_KINDS, type Warning, warningMessage } from '../calendar/warnings.ts';
import { type Message, message } from '../text/message.ts';
import { series, unchangedText } from '../text/series.ts';

/** The English that version 1 of a record held. */
const verbatimSchema = z.object({ kind: z.literal('verbatim'), text: z.string() });

const examples = z.object({ first: z.array(z.string()), total: z.int() });

const readWarningSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('no-events') }),
  z.object({ kind: z.enum(['broken-event', 'broken-repeat']), lines: examples }),
  z.object({ kind: z.literal('unknown-zone'), unknown: examples, used: examples }),
]) satisfies z.ZodType<Warning>;

export const warningSchema = z.union([
  // One from version 1 keeps its kind, so that its owner is not told of it a second time.
  z.object({ kind: z.enum(WARNING_KINDS), verbatim: z.string() }),
  readWarningSchema,
]);

export type StoredWarning = z.infer<typeof warningSchema>;

export function storedWarningMessage(warning: StoredWarning): Message {
  return 'verbatim' in warning ? unchangedText(warning.verbatim) : warningMessage(warning);
}

const advice = z.enum(ADVICE);

/** A `Failure`, as it is stored. */
export const causeSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(PLAIN_FAILURES) }),
  z.object({ kind: z.enum(FILE_FAILURES), advice }),
  z.object({ kind: z.enum(['slow-down', 'server-error']), status: z.int() }),
  z.object({ kind: z.enum(['needs-sign-in', 'not-found', 'odd-status']), status: z.int(), advice }),
  z.object({ kind: z.literal('too-many-redirects'), limit: z.int(), advice }),
  z.object({ kind: z.literal('too-slow'), seconds: z.number() }),
  z.object({ kind: z.literal('too-large'), megabytes: z.number() }),
  z.object({ kind: z.literal('too-frequent'), limit: z.int() }),
  z.object({ kind: z.literal('unclear-dates'), line: z.int(), figures: z.tuple([z.int(), z.int()]) }),
  z.object({ kind: z.literal('mixed-dates'), dayFirstLine: z.int(), monthFirstLine: z.int() }),
  z.object({ kind: z.literal('no-readable-event'), warning: readWarningSchema, advice }),
  verbatimSchema,
]);

export function causeMessage(cause: z.infer<typeof causeSchema>): Message {
  return cause.kind === 'verbatim' ? unchangedText(cause.text) : failureMessage(cause);
}

const sourceSchema = z.enum([...PROVIDER_IDS, 'link', 'upload']);

/** Where a calendar came from, which names it if its owner does not. */
export type Source = z.infer<typeof sourceSchema>;

/** Text is what its owner or its file called it. `number` tells apart those from one source. */
export const labelSchema = z.union([
  z.string(),
  z.object({ source: sourceSchema, number: z.int().optional() }),
]);

export type Label = z.infer<typeof labelSchema>;

export function labelMessage(label: Label): Message {
  if (typeof label === 'string') return unchangedText(label);
  const { source, number } = label;
  if (number !== undefined)
    return message('feed-label-numbered', { label: labelMessage({ source }), number });
  if (source === 'link') return message('feed-label-link');
  if (source === 'upload') return message('feed-label-upload');
  return message('provider-name', { provider: source });
}

export const noticeSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('failing'), label: labelSchema, cause: causeSchema }),
  z.object({ kind: z.literal('running-out'), label: labelSchema }),
  z.object({ kind: z.literal('warnings'), label: labelSchema, warnings: z.array(warningSchema) }),
  verbatimSchema,
]);

export type FeedNotice = z.infer<typeof noticeSchema>;

export function noticeMessage(notice: FeedNotice): Message {
  if (notice.kind === 'verbatim') return unchangedText(notice.text);
  const label = labelMessage(notice.label);
  switch (notice.kind) {
    case 'failing':
      return message('feed-notice-failing', { label, cause: causeMessage(notice.cause) });
    case 'running-out':
      return message('feed-notice-running-out', { label });
    case 'warnings':
      return message('feed-notice-warnings', {
        label,
        warnings: series('series-sentences', notice.warnings.map(storedWarningMessage)),
      });
  }
}
