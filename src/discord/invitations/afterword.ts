import type { Plan } from '../../plans/model/plan.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import { takeJoiningOffer } from '../../plans/use-cases/answering.ts';
import type { PlanningDeps } from '../../plans/use-cases/changing.ts';
import type { Log } from '../../runtime/log.ts';
import type { Text } from '../../text/catalogue.ts';
import type { JoinPromptDeps } from '../joining/join-prompt.ts';
import { joinOfferButtons } from '../joining/join-views.ts';
import type { View } from '../plumbing/view.ts';
import { row } from '../plumbing/view.ts';
import { takeClashWarning } from './news.ts';

/** The dependencies for saving a guest's answer and replying to it. */
export type AnswerDeps = PlanningDeps & JoinPromptDeps & { log: Log };

/** Adds to the reply to an answer what the guest has yet to hear: a clash with another plan, and the offer to join. */
export async function withAfterword(
  deps: PlanStore & { log: Log },
  t: Text,
  { plan, userId }: { plan: Plan; userId: string },
  view: View,
): Promise<View> {
  // The answer is already saved, so a failure here is only logged. The warning or the offer comes with a later reply.
  const logged = (err: unknown): undefined =>
    void deps.log.warn({ err }, 'could not add to the reply to an answer');
  const [warning = [], offersJoining] = await Promise.all([
    takeClashWarning(deps.store, t, userId).catch(logged),
    takeJoiningOffer(deps, plan, userId).catch(logged),
  ]);
  const lines = [view.content, ...warning, ...(offersJoining ? ['', t('join-offer')] : [])];
  return {
    ...view,
    content: lines.join('\n'),
    components: [...(view.components ?? []), ...(offersJoining ? [row(...joinOfferButtons(t))] : [])],
  };
}
