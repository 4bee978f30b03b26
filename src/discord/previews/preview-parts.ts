import type { PlanRequest } from '../../matching/request.ts';
import { describeReading } from '../../phrases/when/reading.ts';
import { zoneName } from '../../phrases/zones/zone.ts';
import type { Preview } from '../../plans/storage/preview.ts';
import type { Text } from '../../text/catalogue.ts';
import { controlId } from '../plumbing/view.ts';

export const PREVIEW_CONTROL = 'preview';

export function previewId({ id, revision }: Preview, action: string): string {
  return controlId(PREVIEW_CONTROL, id, revision, action);
}

/** Echoes how `when` was read. */
export function lookedAt(t: Text, { when, zone }: PlanRequest): { reading: string; zone: string } {
  return { reading: describeReading(t, when.reading), zone: zoneName(zone) };
}
