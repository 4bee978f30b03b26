import { type ButtonBuilder, ButtonStyle } from 'discord.js';
import { FEWEST_PEOPLE } from '../../matching/request.ts';
import type { Missing } from '../../plans/rules/absences.ts';
import { leftWithout } from '../../plans/rules/absences.ts';
import type { Plan } from '../../plans/rules/plan.ts';
import { silent } from '../../plans/rules/seating.ts';
import { whomToAsk } from '../../plans/use-cases/asking.ts';
import type { Text } from '../../text/catalogue.ts';
import { button } from '../plumbing/view.ts';
import { manageId } from './plan-parts.ts';
// The organiser's choices when a plan is in trouble. They appear on a notice, and among the plan's controls.

/** Only if there is somebody to ask. */
export function askButton(t: Text, plan: Plan, label = t('ask-times')): ButtonBuilder[] {
  return whomToAsk(plan).length > 0 ? [button(label, manageId(plan, 'ask', plan.questionCount))] : [];
}

export function missingButtons(t: Text, plan: Plan, missing: Missing): ButtonBuilder[] {
  const canReplace = !plan.request.open && (missing === 'absent' || silent(plan).length > 0);
  return [
    ...(canReplace ? [button(t('absence-replace'), manageId(plan, 'replace', missing))] : []),
    ...(leftWithout(plan, missing) >= FEWEST_PEOPLE
      ? [button(t('absence-go-on'), manageId(plan, 'go-on', missing))]
      : []),
  ];
}

/** The time that came nearest to suiting enough people. */
type Nearest = { start: number; people: number } | undefined;

export function noTimeText(t: Text, plan: Plan, best: Nearest): string {
  const about = { what: plan.request.what, needed: plan.question?.fewest ?? plan.atLeast };
  if (best) return t('question-too-few', { ...about, ...best });
  const none = t('question-none-fits', { what: about.what });
  return whomToAsk(plan).length > 0 ? none : `${none} ${t('question-nobody-to-ask')}`;
}

export function noTimeButtons(t: Text, plan: Plan, best: Nearest): ButtonBuilder[] {
  return [
    ...(best
      ? [
          button(
            t('question-go-with-fewer', { people: best.people }),
            manageId(plan, 'settle-on', best.start),
            ButtonStyle.Primary,
          ),
        ]
      : []),
    ...askButton(t, plan, t('question-other-days')),
    button(t('question-call-off'), manageId(plan, 'cancel'), ButtonStyle.Danger),
  ];
}
