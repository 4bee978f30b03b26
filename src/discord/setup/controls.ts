import { ButtonStyle } from 'discord.js';
import { changeServer } from '../../servers/server.ts';
import type { SettingsDeps } from '../../servers/settings.ts';
import { allowHistory, startCounting, stopCounting } from '../../servers/settings.ts';
import type { Text } from '../../text/catalogue.ts';
import { refusal } from '../../text/refusal.ts';
import { asAdmin } from '../plumbing/admin.ts';
import { type Control, picked } from '../plumbing/handlers.ts';
import { button, controlId, row, type View } from '../plumbing/view.ts';
import { SETUP, setupPanel } from './panel.ts';

export const setupControl: Control<SettingsDeps> = {
  name: SETUP,
  async run(interaction, [action], deps, t) {
    asAdmin(interaction);
    // The bare id is the welcome's button, and the welcome is public.
    if (action === undefined) return { reply: await setupPanel(deps, t, interaction) };
    if (action === 'ask-counting-off') return { update: confirmCountingOff(t) };
    await apply(deps, interaction.guildId, action, picked(interaction));
    return { update: await setupPanel(deps, t, interaction) };
  },
};

function confirmCountingOff(t: Text): View {
  const choices = row(
    button(t('setup-counting-turn-off'), controlId(SETUP, 'counting-off'), ButtonStyle.Danger),
    button(t('setup-counting-keep'), controlId(SETUP, 'refresh')),
  );
  return { content: t('setup-counting-confirm-off'), components: [choices] };
}

function apply(deps: SettingsDeps, guildId: string, action: string, picks: string[]): Promise<void> {
  switch (action) {
    case 'counting-on':
      return startCounting(deps, guildId);
    case 'counting-off':
      return stopCounting(deps, guildId);
    case 'read-history':
    case 'stop-history':
      return allowHistory(deps, guildId, action === 'read-history');
    case 'ignore':
      return changeServer(deps, guildId, (server) => {
        server.ignoredChannels = picks;
      });
    case 'planners':
      return changeServer(deps, guildId, (server) => {
        // The @everyone role has the server's own id.
        server.plannerRoleId = picks.find((roleId) => roleId !== guildId);
      });
    case 'refresh':
      // Saving wakes the history reader, which may have been waiting for a permission.
      return changeServer(deps, guildId, () => {});
    default:
      throw refusal('setup-unknown-setting');
  }
}
