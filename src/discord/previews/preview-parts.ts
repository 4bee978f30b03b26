import { zoneName } from '../../availability/zone.ts';
import type { PlanRequest } from '../../planning/request.ts';
import type { Preview } from '../../plans/preview.ts';
import { controlId } from '../view.ts';

export const PREVIEW_CONTROL = 'preview';

export function previewId({ id, revision }: Preview, action: string): string {
  return controlId(PREVIEW_CONTROL, id, revision, action);
}

/** Echoes how `when` was read. */
export function lookedAt({ when, zone }: PlanRequest): string {
  return `Looked at ${when.reading} (${zoneName(zone)}).`;
}
