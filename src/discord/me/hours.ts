import type { ChatInputCommandInteraction } from 'discord.js';
import type { App } from '../../bot/app.ts';
import { requireMember } from '../../members/member.ts';
import { changeMember } from '../../members/preferences.ts';
import { typedHabits } from '../joining/habits.ts';
import { habitLines, habitsForm } from '../joining/join-views.ts';
import type { Control, ControlInteraction, Reply } from '../plumbing/handlers.ts';
import { button, row } from '../plumbing/view.ts';

export const EDIT_HOURS = 'me-hours';
const HOURS_FORM = 'me-hours-form';

export async function meHours(
  interaction: ChatInputCommandInteraction | ControlInteraction,
  app: App,
): Promise<Reply> {
  const { user } = interaction;
  const before = await requireMember(app.store, user.id);
  const { zone, hours } = typedHabits(interaction, app.clock.now());
  const member = await changeMember(app.store, user.id, (current) => {
    current.zone = zone ?? current.zone;
    current.hours = hours ?? current.hours;
  });
  if (member.zone !== before.zone) await app.feeds.zoneChanged(user.id);
  const lead = zone || hours ? 'Saved, for all your servers.\n' : '';
  return {
    reply: {
      content: `${lead}${habitLines(member, app.clock.now())}`,
      components: [row(button('Change', EDIT_HOURS))],
    },
  };
}

export const hoursControls: Control[] = [
  {
    name: EDIT_HOURS,
    opensModal: true,
    run: async ({ user }, _, { store }) => ({
      modal: habitsForm(HOURS_FORM, 'Your usual hours', await requireMember(store, user.id)),
    }),
  },
  { name: HOURS_FORM, run: (interaction, _, app) => meHours(interaction, app) },
];
