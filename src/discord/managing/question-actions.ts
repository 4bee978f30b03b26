import { requireLive } from '../../plans/rules/answers.ts';
import type { Plan } from '../../plans/rules/plan.ts';
import { askAgain } from '../../plans/use-cases/asking.ts';
import type { Manager } from '../../plans/use-cases/repeating.ts';
import type { EarlyResult } from '../../plans/use-cases/settling.ts';
import { settleEarly, settleWithFewer } from '../../plans/use-cases/settling.ts';
import type { Text } from '../../text/catalogue.ts';
import { noTimeButtons, noTimeText } from '../invitations/choices.ts';
import type { View } from '../plumbing/view.ts';
import { row } from '../plumbing/view.ts';
import type { Click } from './click.ts';
import { backButton, panelView } from './panel-view.ts';
/** `choice` counts the plan's questions when the button was drawn, so that a second press does not ask once more. */
export async function askGuests({ deps, t, interaction, plan, choice, manager }: Click): Promise<View> {
  requireLive(plan);
  if (Number(choice) !== plan.questionCount) return panelView(t, manager, plan, t('question-asked-already'));
  deps.throttle.admit(interaction.guildId, interaction.user.id);
  return panelView(t, manager, await askAgain(deps, plan), t('question-asked'));
}

export async function settleNow({ deps, t, interaction, plan, manager }: Click): Promise<View> {
  requireLive(plan);
  return resultView(
    t,
    manager,
    plan,
    plan.question ? await settleEarly(deps, plan, interaction.user.id) : { settled: plan },
  );
}

export async function settleOnChoice({ deps, t, interaction, plan, choice, manager }: Click): Promise<View> {
  requireLive(plan);
  return resultView(
    t,
    manager,
    plan,
    plan.question
      ? await settleWithFewer(deps, plan, Number(choice), interaction.user.id)
      : { settled: plan },
  );
}

function resultView(t: Text, manager: Manager, plan: Plan, result: EarlyResult): View {
  if ('settled' in result)
    return panelView(t, manager, result.settled, t('question-settled', { start: result.settled.start }));
  const best = result.tooFew && { start: result.tooFew.start, people: result.tooFew.guestIds.length + 1 };
  return {
    content: noTimeText(t, plan, best),
    components: [row(...noTimeButtons(t, plan, best), backButton(t, plan))],
  };
}
