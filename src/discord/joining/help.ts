import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { AttachmentBuilder, type ButtonBuilder, EmbedBuilder } from 'discord.js';
import type { SettingsDeps } from '../../servers/settings.ts';
import { countsOn } from '../../servers/settings.ts';
import type { Text } from '../../text/catalogue.ts';
import type { Control } from '../plumbing/handlers.ts';
import type { View } from '../plumbing/view.ts';
import { button, COLOURS, linkButton, row } from '../plumbing/view.ts';
import { ABOUT } from './join-views.ts';

const PRIVACY_POLICY = 'privacy-policy';

export type HelpDeps = Pick<SettingsDeps, 'store' | 'installation'>;

/** The first screen: one command for each thing that people come to do. A button leads to what is stored. */
export function helpView(deps: HelpDeps, t: Text): View {
  const embed = new EmbedBuilder()
    .setColor(COLOURS.plain)
    .setTitle(t('help-title'))
    .setDescription(`${t('help-commands')}\n\n${t('help-for-you')}`);
  return {
    embeds: [embed],
    components: [row(button(t('join-what-is-stored'), ABOUT), policyButton(deps, t))],
  };
}

async function storedView(deps: HelpDeps, t: Text, guildId: string | null): Promise<View> {
  // Help must work while the store is down. It then describes counting, which is safer than wrongly denying it.
  const counting = await countsOn(deps, guildId).catch(() => deps.installation.counting);
  const embed = new EmbedBuilder()
    .setColor(COLOURS.plain)
    .addFields(
      { name: t('help-stored-heading'), value: t('help-stored', { counting: counting ? 'on' : 'off' }) },
      { name: t('help-ties-heading'), value: t(counting ? 'help-ties-counting' : 'help-ties-not-counting') },
      { name: t('help-privacy-heading'), value: t('help-privacy') },
    );
  return { embeds: [embed], components: [row(policyButton(deps, t))] };
}

function policyButton(deps: HelpDeps, t: Text): ButtonBuilder {
  const url = deps.installation.privacyPolicyUrl;
  const label = t('help-policy-button');
  return url ? linkButton(label, url) : button(label, PRIVACY_POLICY);
}

export const helpControls: Control<HelpDeps>[] = [
  { name: ABOUT, run: async ({ guildId }, _, deps, t) => ({ reply: await storedView(deps, t, guildId) }) },
  {
    name: PRIVACY_POLICY,
    async run(_interaction, _args, _deps, t) {
      // The source and the build lie at different depths below the package's root.
      const root = dirname(createRequire(import.meta.url).resolve('convene/package.json'));
      const policy = new AttachmentBuilder(await readFile(join(root, 'docs', 'privacy.md')), {
        name: 'privacy.md',
      });
      return { reply: { content: t('help-policy-attached'), files: [policy] } };
    },
  },
];
