import type { ChatInputCommandInteraction } from 'discord.js';
import type { Feeds } from '../../feeds/feeds.ts';
import { requireMember } from '../../members/member.ts';
import { changeMember } from '../../members/preferences.ts';
import type { Clock } from '../../runtime/clock.ts';
import type { Store } from '../../store/store.ts';
import type { Text } from '../../text/catalogue.ts';
import { Refusal } from '../../text/refusal.ts';
import type { AfterJoining } from '../joining/after-joining.ts';
import { hoursForm } from '../joining/forms.ts';
import { readHabits } from '../joining/habits.ts';
import { habitLines } from '../joining/join-views.ts';
import { habitsIn } from '../joining/typed-habits.ts';
import type { Control, ControlInteraction, Reply } from '../plumbing/handlers.ts';
import { button, row } from '../plumbing/view.ts';

export const EDIT_HOURS = 'me-hours';
const HOURS_FORM = 'me-hours-form';

export interface HoursDeps {
  store: Store;
  clock: Clock;
  afterJoining: AfterJoining;
  feeds: Pick<Feeds, 'zoneChanged'>;
}

export async function meHours(
  interaction: ChatInputCommandInteraction | ControlInteraction,
  deps: HoursDeps,
  t: Text,
): Promise<Reply> {
  const { user, locale } = interaction;
  const before = await requireMember(deps.store, user.id);
  const { zone, hours } = readHabits(habitsIn(interaction), { now: deps.clock.now(), locale }, before.zone);
  deps.afterJoining.forgetTyped(user.id);
  const member = await changeMember(deps.store, user.id, (current) => {
    current.zone = zone ?? current.zone;
    current.hours = hours ?? current.hours;
  });
  if (member.zone !== before.zone) await deps.feeds.zoneChanged(user.id);
  const lines = [...(zone || hours ? [t('hours-saved')] : []), habitLines(t, member, deps.clock.now())];
  return { reply: { content: lines.join('\n'), components: [row(button(t('hours-change'), EDIT_HOURS))] } };
}

export const hoursControls: Control<HoursDeps>[] = [
  {
    name: EDIT_HOURS,
    opensModal: true,
    run: async ({ user }, _, { store, afterJoining }, t) => ({
      modal: hoursForm(t, HOURS_FORM, await requireMember(store, user.id), afterJoining.typedBy(user.id)),
    }),
  },
  {
    name: HOURS_FORM,
    run: (interaction, _, deps, t) =>
      meHours(interaction, deps, t).catch((error: unknown) => {
        if (!(error instanceof Refusal)) throw error;
        // The form has closed, so the refusal needs a button that reopens it.
        deps.afterJoining.keepTyped(interaction.user.id, habitsIn(interaction));
        return {
          reply: { content: t.say(error.reason), components: [row(button(t('hours-change'), EDIT_HOURS))] },
        };
      }),
  },
];
