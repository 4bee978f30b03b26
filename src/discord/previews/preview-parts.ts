import type { PlanRequest } from '../../matching/request.ts';
import { zoneName } from '../../phrases/zones/zone.ts';
import type { Preview } from '../../plans/storage/preview.ts';
import { controlId } from '../plumbing/view.ts';

export const PREVIEW_CONTROL = 'preview';

export function previewId({ id, revision }: Preview, action: string): string {
  return controlId(PREVIEW_CONTROL, id, revision, action);
}

/** Echoes how `when` was read. */
export function lookedAt({ when, zone }: PlanRequest): string {
  return `Looked at ${when.reading} (${zoneName(zone)}).`;
}
