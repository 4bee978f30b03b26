import type { Interaction } from 'discord.js';
import { ButtonStyle } from 'discord.js';
import { z } from 'zod';
import { changeServer, newServer, serverRecord } from '../../servers/server.ts';
import type { SettingsDeps } from '../../servers/settings.ts';
import { allowHistory, countsOn, startCounting, stopCounting } from '../../servers/settings.ts';
import type { Text } from '../../text/catalogue.ts';
import type { JoinCardDeps } from '../joining/join-card.ts';
import { postCard } from '../joining/join-card.ts';
import { asAdmin } from '../plumbing/admin.ts';
import { readArguments } from '../plumbing/control-arguments.ts';
import { type Control, picked } from '../plumbing/handlers.ts';
import { button, controlId, row, type View } from '../plumbing/view.ts';
import { adoptLanguage, chooseLanguage } from './language.ts';
import { channelsPage, languagePage, peoplePage, SETUP } from './pages.ts';
import { setupPanel } from './panel.ts';

const changeSchema = z.enum([
  'counting-on',
  'counting-off',
  'read-history',
  'stop-history',
  'ignore',
  'planners',
  'language',
  'joined-only',
  'any-guests',
  'refresh',
]);
const actionSchema = z.enum([
  'start',
  'card-only',
  'ask-counting-off',
  'channels-page',
  'people-page',
  'language-page',
  ...changeSchema.options,
]);

/** The page that each action leads to or stays on. Any other shows the first screen. */
const PAGES: Partial<Record<z.infer<typeof actionSchema>, typeof peoplePage>> = {
  'channels-page': channelsPage,
  ignore: channelsPage,
  'people-page': peoplePage,
  planners: peoplePage,
  'joined-only': peoplePage,
  'any-guests': peoplePage,
  'language-page': languagePage,
  language: languagePage,
};

export const setupControl: Control<JoinCardDeps> = {
  name: SETUP,
  async run(interaction, args, deps, t) {
    asAdmin(interaction);
    const [action] = readArguments(z.tuple([actionSchema.optional()]), args);
    if (action === undefined || action === 'start' || action === 'card-only')
      await adoptLanguage(deps, interaction);
    // An id without an action comes from the public welcome, so the panel is a new private reply instead of an update.
    if (action === undefined) return { reply: await setupPanel(deps, t, interaction) };
    if (action === 'start' || action === 'card-only')
      return { reply: await quickStart(deps, t, interaction, action === 'start') };
    if (action === 'ask-counting-off') return { update: confirmCountingOff(t) };
    const change = changeSchema.safeParse(action).data;
    if (change) await apply(deps, interaction.guildId, change, picked(interaction));
    const page = PAGES[action];
    if (!page) return { update: await setupPanel(deps, t, interaction) };
    const server = (await deps.store.get(serverRecord, interaction.guildId)) ?? newServer(deps.clock.now());
    return { update: page(t, server, interaction.guild) };
  },
};

/** Handles the welcome's main button, which posts the join card. History is read only if the button's label said so. */
async function quickStart(
  deps: JoinCardDeps,
  t: Text,
  interaction: Interaction<'cached'>,
  withHistory: boolean,
): Promise<View> {
  const { guildId } = interaction;
  // One nonce for the server, so that a double press, or two admins at once, post one card.
  await postCard(interaction, deps, `c${guildId}`);
  const readsHistory = withHistory && (await countsOn(deps, guildId));
  if (readsHistory) await allowHistory(deps, guildId, true);
  return {
    content: t('welcome-done', { history: readsHistory ? 'read' : 'unread' }),
    components: [row(button(t('welcome-set-up'), SETUP))],
  };
}

function confirmCountingOff(t: Text): View {
  const choices = row(
    button(t('setup-counting-turn-off'), controlId(SETUP, 'counting-off'), ButtonStyle.Danger),
    button(t('setup-counting-keep'), controlId(SETUP, 'refresh')),
  );
  return { content: t('setup-counting-confirm-off'), components: [choices] };
}

function apply(
  deps: SettingsDeps,
  guildId: string,
  action: z.infer<typeof changeSchema>,
  picks: string[],
): Promise<void> {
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
    case 'language':
      return chooseLanguage(deps, guildId, picks[0]);
    case 'joined-only':
    case 'any-guests':
      return changeServer(deps, guildId, (server) => {
        server.joinedOnly = action === 'joined-only';
      });
    case 'refresh':
      // Saving wakes the history reader, which may have been waiting for a permission.
      return changeServer(deps, guildId, () => {});
  }
}
