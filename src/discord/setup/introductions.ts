import type { ButtonBuilder, Interaction } from 'discord.js';
import { findMember } from '../../members/member.ts';
import { zonesOn } from '../../members/server-zones.ts';
import { runningIntroductions } from '../../series/storage/series-store.ts';
import { startIntroductions } from '../../series/use-cases/introductions.ts';
import type { Text } from '../../text/catalogue.ts';
import { refusal } from '../../text/refusal.ts';
import { invitationLink, manageButton } from '../invitations/plan-controls.ts';
import { joinPrompt } from '../joining/join-prompt.ts';
import { asAdmin } from '../plumbing/admin.ts';
import type { Control } from '../plumbing/handlers.ts';
import { serverText } from '../plumbing/server-text.ts';
import type { View } from '../plumbing/view.ts';
import { button, controlId, row } from '../plumbing/view.ts';
import type { PreviewDeps } from '../previews/deps.ts';
import { requirePlaceToPost } from '../previews/send.ts';

const INTRODUCTIONS = 'introductions';

export function introductionsButton(t: Text): ButtonBuilder {
  return button(t('introductions-start'), controlId(INTRODUCTIONS));
}

export const introductionsControl: Control<PreviewDeps> = {
  name: INTRODUCTIONS,
  // Presses take turns, so that the second of two finds what the first has started.
  inTurnBy: () => '',
  async run(interaction, _args, deps, t) {
    asAdmin(interaction);
    return { reply: await start(deps, t, interaction) };
  },
};

async function start(deps: PreviewDeps, t: Text, interaction: Interaction<'cached'>): Promise<View> {
  const { guildId, channelId, user } = interaction;
  const running = await runningIntroductions(deps.store, guildId);
  if (running) {
    const content = t('introductions-running', { channelId: running.details.channelId });
    return { content, components: [row(manageButton(t, running))] };
  }
  if (!channelId) throw refusal('refused-not-on-server');
  await requirePlaceToPost(interaction, channelId, false);
  // The evenings on offer are those of the admin's zone, or else of the zone that most members are in.
  const zone =
    (await findMember(deps.store, user.id))?.zone ?? commonestOf(await zonesOn(deps.store, guildId));
  if (!zone) {
    deps.afterJoining.leave(guildId, user.id, () => start(deps, t, interaction));
    return joinPrompt(deps, t, interaction, t('join-to-plan'));
  }
  const what = (await serverText(deps, guildId))('introductions-title');
  const first = await startIntroductions(deps, { guildId, channelId, organiserId: user.id, zone, what });
  return {
    content: t('introductions-started'),
    components: [row(manageButton(t, first), ...invitationLink(t, first))],
  };
}

function commonestOf(zones: readonly string[]): string | undefined {
  const countOf = (zone: string): number => zones.filter((other) => other === zone).length;
  return zones.toSorted((a, b) => countOf(b) - countOf(a))[0];
}
