import type { Plan } from '../../plans/rules/plan.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import { takeJoiningOffer } from '../../plans/use-cases/answering.ts';
import type { Text } from '../../text/catalogue.ts';
import { joinButtons } from '../joining/join-views.ts';
import type { View } from '../plumbing/view.ts';
import { row } from '../plumbing/view.ts';
import { takeClashWarning } from './news.ts';
/** Adds to the reply to an answer what the guest has yet to hear: a clash with another plan, and the offer to join. */
export async function withAfterword(
  deps: PlanStore,
  t: Text,
  { plan, userId }: { plan: Plan; userId: string },
  view: View,
): Promise<View> {
  // The answer is saved by now, so a failure here must not say otherwise. Each then comes another time.
  const warning = await takeClashWarning(deps.store, userId).catch(() => []);
  const offersJoining = await takeJoiningOffer(deps, plan, userId).catch(() => false);
  const lines = [
    view.content,
    ...warning.map(t.say),
    ...(offersJoining ? ['', t('join-offer'), t('join-small-print')] : []),
  ];
  return {
    ...view,
    content: lines.join('\n'),
    components: [...(view.components ?? []), ...(offersJoining ? [row(...joinButtons(t))] : [])],
  };
}
