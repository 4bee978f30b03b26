import { ButtonStyle } from 'discord.js';
import type { App } from '../../bot/app.ts';
import { changeServer } from '../../servers/server.ts';
import { allowHistory, startCounting, stopCounting } from '../../servers/settings.ts';
import { Refusal } from '../../text/refusal.ts';
import { asAdmin } from '../plumbing/admin.ts';
import { type Control, picked } from '../plumbing/handlers.ts';
import { button, controlId, row, type View } from '../plumbing/view.ts';
import { SETUP, setupPanel } from './panel.ts';

const CONFIRM_COUNTING_OFF: View = {
  content:
    'Turning counting off also **deletes everything counted so far** on this server. Members, their hours and the friends they named stay, and `/plan` keeps working from those.',
  components: [
    row(
      button('Turn counting off', controlId(SETUP, 'counting-off'), ButtonStyle.Danger),
      button('Keep counting', controlId(SETUP, 'refresh')),
    ),
  ],
};

export const setupControl: Control = {
  name: SETUP,
  async run(interaction, [action], app) {
    asAdmin(interaction);
    // The bare id is the welcome's button, and the welcome is public.
    if (action === undefined) return { reply: await setupPanel(app, interaction) };
    if (action === 'ask-counting-off') return { update: CONFIRM_COUNTING_OFF };
    await apply(app, interaction.guildId, action, picked(interaction));
    return { update: await setupPanel(app, interaction) };
  },
};

function apply(app: App, guildId: string, action: string, picks: string[]): Promise<void> {
  switch (action) {
    case 'counting-on':
      return startCounting(app, guildId);
    case 'counting-off':
      return stopCounting(app, guildId);
    case 'read-history':
    case 'stop-history':
      return allowHistory(app, guildId, action === 'read-history');
    case 'ignore':
      return changeServer(app, guildId, (server) => {
        server.ignoredChannels = picks;
      });
    case 'planners':
      return changeServer(app, guildId, (server) => {
        // The @everyone role has the server's own id.
        server.plannerRoleId = picks.find((roleId) => roleId !== guildId);
      });
    case 'refresh':
      // Saving wakes the history reader, which may have been waiting for a permission.
      return changeServer(app, guildId, () => {});
    default:
      throw new Refusal('I do not know that setting. Run `/setup` again.');
  }
}
