import type { ButtonInteraction, Interaction } from 'discord.js';
import { MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';
import type { Log } from '../../runtime/log.ts';
import { type Running, repeat } from '../../runtime/repeat.ts';
import type { SettingsDeps } from '../../servers/settings.ts';
import { isAdmin } from '../plumbing/admin.ts';
import type { ServerTextDeps } from '../plumbing/server-text.ts';
import { replacement } from '../plumbing/view.ts';
import { SETUP } from './pages.ts';
import { READ_HISTORY, setupPanel } from './panel.ts';

const REDRAW_EVERY_MS = 2 * SECOND_MS;
/** Discord lets a private message be edited for fifteen minutes. */
const WATCHED_MS = 14 * MINUTE_MS;

/** Keeps redrawing the panel on which an admin started the reading of history, until they use it again. */
export function showHistoryProgress(deps: SettingsDeps & ServerTextDeps & { log: Log }): Running {
  const { client, clock, log } = deps;
  /** By guild id. */
  const watched = new Map<string, { click: ButtonInteraction<'cached'>; until: number; drawn?: string }>();

  function onInteraction(interaction: Interaction): void {
    if (!interaction.isMessageComponent() || !interaction.inCachedGuild()) return;
    const { guildId, customId, message } = interaction;
    if (interaction.isButton() && customId === READ_HISTORY && isAdmin(interaction)) {
      watched.set(guildId, { click: interaction, until: clock.now() + WATCHED_MS });
    } else if (customId.startsWith(SETUP) && watched.get(guildId)?.click.message.id === message.id) {
      watched.delete(guildId);
    }
  }
  client.on('interactionCreate', onInteraction);

  const redrawing = repeat(deps, 'show history progress', REDRAW_EVERY_MS, async () => {
    for (const [guildId, panel] of watched) {
      if (clock.now() >= panel.until) watched.delete(guildId);
      if (!panel.click.replied && !panel.click.deferred) continue;
      const view = await setupPanel(deps, deps.catalogue.textFor(panel.click.locale), panel.click);
      const drawn = JSON.stringify(view);
      if (drawn === panel.drawn || watched.get(guildId) !== panel) continue;
      panel.drawn = drawn;
      await panel.click.editReply(replacement(view)).catch((err: unknown) => {
        watched.delete(guildId);
        log.debug({ err, guildId }, 'the setup panel can no longer be edited');
      });
    }
  });
  return {
    stop() {
      client.off('interactionCreate', onInteraction);
      return redrawing.stop();
    },
  };
}
