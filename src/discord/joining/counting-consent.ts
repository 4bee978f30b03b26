import { ButtonStyle } from 'discord.js';
import { z } from 'zod';
import { requireMember } from '../../members/member.ts';
import { agreeToCounting, hasAgreedToCounting, takeCountingQuestion } from '../../servers/consent.ts';
import type { SettingsDeps } from '../../servers/settings.ts';
import type { Text } from '../../text/catalogue.ts';
import { readArguments } from '../plumbing/control-arguments.ts';
import { type Control, onServer } from '../plumbing/handlers.ts';
import { button, controlId, row, type View } from '../plumbing/view.ts';

const COUNTING_CONSENT = 'counting-consent';

/** The question for a member who joined this server without counting, if counting has since been turned on. */
export async function takeCountingNews(
  deps: SettingsDeps,
  t: Text,
  { guildId, user }: { guildId: string | null; user: { id: string } },
): Promise<View[]> {
  if (guildId === null || !(await takeCountingQuestion(deps, guildId, user.id))) return [];
  const choices = row(
    button(t('counting-agree'), controlId(COUNTING_CONSENT, 'yes'), ButtonStyle.Success),
    button(t('counting-decline'), controlId(COUNTING_CONSENT, 'no')),
  );
  return [{ content: `${t('counting-turned-on')}\n-# ${t('join-consent-counting')}`, components: [choices] }];
}

export const countingConsentControl: Control<SettingsDeps> = {
  name: COUNTING_CONSENT,
  async run(interaction, args, deps, t) {
    onServer(interaction);
    const [choice] = readArguments(z.tuple([z.enum(['yes', 'no'])]), args);
    const { guildId, user } = interaction;
    await requireMember(deps.store, user.id, guildId);
    if (choice === 'yes') await agreeToCounting(deps, guildId, user.id);
    const hasAgreed = await hasAgreedToCounting(deps.store, guildId, user.id);
    return { update: { content: t(hasAgreed ? 'counting-agreed' : 'counting-declined') } };
  },
};
