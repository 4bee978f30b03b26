import type { PeopleCache } from '../../matching/people-cache.ts';
import { type PlanRequest, timeFrom } from '../../matching/request.ts';
import { planRecord } from '../../plans/storage/plan-record.ts';
import { overlaps } from '../../runtime/interval.ts';
import type { Text } from '../../text/catalogue.ts';

const MOST_NAMED = 3;

/** A warning for each plan that the organiser has accepted and would miss for this one. */
export async function ownClashes(
  t: Text,
  cache: PeopleCache,
  request: PlanRequest,
  start: number,
): Promise<string[]> {
  const { organiserId } = request;
  const diary = (await cache.readTimeless([organiserId])).get(organiserId)?.diary ?? [];
  const planIds = diary
    .filter(({ going, time }) => going && overlaps(time, timeFrom(start, request)))
    .slice(0, MOST_NAMED)
    .map(({ planId }) => planId);
  if (planIds.length === 0) return [];
  const plans = await cache.deps.store.getMany(planRecord, planIds);
  return plans.flatMap((plan) => (plan ? t('preview-own-clash', { what: plan.details.what }) : []));
}
