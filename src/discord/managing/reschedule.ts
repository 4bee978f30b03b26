import { ButtonStyle } from 'discord.js';
import { likeFirst } from '../../matching/time-choices.ts';
import { findMember } from '../../members/member.ts';
import type { Plan } from '../../plans/rules/plan.ts';
import type { OtherTimes } from '../../plans/use-cases/rescheduling.ts';
import { DAYS_SEARCHED, movePlan, otherTimes } from '../../plans/use-cases/rescheduling.ts';
import type { Text } from '../../text/catalogue.ts';
import { timeLabel } from '../../text/dates.ts';
import { askButton } from '../invitations/choices.ts';
import { EDIT_CONTROL, manageId, timeMenu } from '../invitations/plan-parts.ts';
import type { View } from '../plumbing/view.ts';
import { button, controlId, row } from '../plumbing/view.ts';
import type { Click } from './click.ts';
import { backButton, panelView } from './panel-view.ts';
export async function offerTimes({ deps, t, interaction, plan }: Click): Promise<View> {
  deps.throttle.admit(interaction.guildId, interaction.user.id);
  const zone = (await findMember(deps.store, interaction.user.id))?.zone ?? plan.request.zone;
  const times = await otherTimes(deps, plan);
  const view = rescheduleView(t, plan, times, zone);
  if (times.noLooksLeft.length === 0) return view;
  return { ...view, content: `${view.content}\n${t('no-looks-left', { userIds: times.noLooksLeft })}` };
}

export async function move(click: Click): Promise<View> {
  const { deps, t, interaction, plan, manager } = click;
  const start = Number(click.choice);
  if (start === plan.start) return panelView(t, manager, plan, t('reschedule-same-time', { start }));
  const moved = await movePlan(deps, plan, start, interaction.user.id);
  if (moved) return panelView(t, manager, moved, t('reschedule-moved', { start }));
  const view = await offerTimes(click);
  return { ...view, content: `${t('reschedule-outdated')} ${view.content}` };
}

/** `zone` is the reader's, for the labels. */
function rescheduleView(
  t: Text,
  plan: Plan,
  { starts, returning, mostShown }: OtherTimes,
  zone: string,
): View {
  const { what } = plan.request;
  const [start] = starts;
  const otherWays = [
    button(t('reschedule-type'), controlId(EDIT_CONTROL, plan.id, 'time')),
    ...askButton(t, plan),
    backButton(t, plan),
  ];
  if (start === undefined) {
    const again = button(t('manage-again'), manageId(plan, 'again'));
    return {
      content: t('reschedule-none', { what, days: DAYS_SEARCHED }),
      components: [row(again, ...otherWays)],
    };
  }
  const others = likeFirst(starts.slice(1), plan.start, mostShown, zone);
  const label = t('reschedule-move', { time: timeLabel(t, start, zone) });
  return {
    content:
      returning.length > 0
        ? t('reschedule-next-including', { what, start, userIds: returning })
        : t('reschedule-next', { what, start }),
    components: [
      row(button(label, manageId(plan, 'move', start), ButtonStyle.Primary)),
      ...(others.length > 0 ? [timeMenu(t, manageId(plan, 'move'), others, zone)] : []),
      row(...otherWays),
    ],
  };
}
