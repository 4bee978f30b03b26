import { ButtonStyle } from 'discord.js';
import { z } from 'zod';
import { likeFirst } from '../../matching/time-choices.ts';
import { MOST_WHOLE_DAYS } from '../../phrases/when/length.ts';
import type { FixedPlan, Plan } from '../../plans/model/plan.ts';
import { requireTime } from '../../plans/model/plan.ts';
import type { NewTime } from '../../plans/use-cases/editing.ts';
import { confirmMove } from '../../plans/use-cases/editing.ts';
import type { OtherTimes } from '../../plans/use-cases/rescheduling.ts';
import { DAYS_SEARCHED, movePlan, otherTimes } from '../../plans/use-cases/rescheduling.ts';
import type { Text } from '../../text/catalogue.ts';
import { askButton } from '../invitations/choices.ts';
import { takeClashWarning } from '../invitations/news.ts';
import { labelZone } from '../invitations/pick-view.ts';
import { backButton, EDIT_CONTROL, manageId } from '../invitations/plan-controls.ts';
import { lengthOf, startLabel, titleAndTime, whenOf } from '../invitations/plan-words.ts';
import { readArguments } from '../plumbing/control-arguments.ts';
import type { View } from '../plumbing/view.ts';
import { button, controlId, menuRow, row } from '../plumbing/view.ts';
import type { Click, ManageAction } from './click.ts';
import { choiceOf, instantSchema } from './click.ts';
import { panelView } from './panel-view.ts';

export const rescheduleActions: Readonly<Record<string, ManageAction>> = {
  times: { run: offerTimes },
  move: { run: moveToOffered },
  'move-to': { run: moveToTyped },
};

async function offerTimes({ deps, t, interaction, plan }: Click): Promise<View> {
  requireTime(plan);
  deps.throttle.admit(interaction.guildId, interaction.user.id);
  const { zone } = await labelZone(deps.store, plan, interaction.user.id);
  const times = await otherTimes(deps, plan);
  const view = rescheduleView(t, plan, times, zone);
  if (times.noLooksLeft.length === 0) return view;
  return { ...view, content: `${view.content}\n${t('no-looks-left', { userIds: times.noLooksLeft })}` };
}

async function moveToOffered(click: Click): Promise<View> {
  const { deps, t, plan } = click;
  requireTime(plan);
  const start = choiceOf(click, instantSchema);
  if (start === plan.timing.start)
    return panelView(click, plan, t('reschedule-same-time', titleAndTime(t, plan)));
  const moved = await movePlan(deps, plan, start);
  if (moved) return panelView(click, moved, t('reschedule-moved', titleAndTime(t, moved)));
  const view = await offerTimes(click);
  return { ...view, content: `${t('reschedule-outdated')} ${view.content}` };
}

/** Shows how a typed time was read, before everyone is pinged. */
export function confirmMoveView(
  t: Text,
  plan: Plan,
  { start, length }: NewTime,
  zone: string,
): Required<Pick<View, 'content' | 'components'>> {
  const moved = { ...plan, timing: { ...plan.timing, length } };
  const id = manageId(plan, 'move-to', start, length.minutes, length.wholeDays?.days ?? 0);
  const confirm = button(
    t('reschedule-move', { time: startLabel(t, moved, start, zone) }),
    id,
    ButtonStyle.Primary,
  );
  const retype = button(t('reschedule-type'), controlId(EDIT_CONTROL, plan.id, 'time'));
  return {
    content: t('reschedule-confirm', {
      what: plan.details.what,
      when: whenOf(t, moved, start),
      length: lengthOf(t, moved),
    }),
    components: [row(confirm, retype, backButton(t, plan))],
  };
}

/** The arguments are the start, the minutes, and the number of whole days or 0. */
async function moveToTyped(click: Click): Promise<View> {
  const { deps, t, plan, args } = click;
  const count = z.coerce.number().int();
  const [start, minutes, days] = readArguments(
    z.tuple([instantSchema, count.positive(), count.min(0).max(MOST_WHOLE_DAYS)]),
    args,
  );
  const moved = await confirmMove(deps, plan, {
    start,
    length: { minutes, wholeDays: days > 0 ? { days } : undefined },
  });
  const warning = await takeClashWarning(deps.store, t, click.manager.userId);
  return panelView(click, moved, [t('reschedule-moved', titleAndTime(t, moved)), ...warning].join('\n'));
}

/** `zone` is the reader's, for the labels. */
function rescheduleView(
  t: Text,
  plan: FixedPlan,
  { starts, returning, mostShown }: OtherTimes,
  zone: string,
): View {
  const { what } = plan.details;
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
  const options = likeFirst(starts.slice(1), plan.timing.start, mostShown, zone).map((other) => ({
    label: startLabel(t, plan, other, zone),
    value: String(other),
  }));
  const about = { what, when: whenOf(t, plan, start) };
  const label = t('reschedule-move', { time: startLabel(t, plan, start, zone) });
  return {
    content:
      returning.length > 0
        ? t('reschedule-next-including', { ...about, userIds: returning })
        : t('reschedule-next', about),
    components: [
      row(button(label, manageId(plan, 'move', start), ButtonStyle.Primary)),
      ...menuRow(manageId(plan, 'move'), t('other-times'), options),
      row(...otherWays),
    ],
  };
}
