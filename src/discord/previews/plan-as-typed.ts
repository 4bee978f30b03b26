import { ButtonStyle, type Interaction } from 'discord.js';
import { type Doubt, doubtAbout, type Roles } from '../../matching/other-readings.ts';
import { type Asker, type PlanOptions, readRequest } from '../../matching/read-request.ts';
import type { Member } from '../../members/member.ts';
import { unlessRefused } from '../../phrases/grammar/examples.ts';
import { clip, oneLine } from '../../runtime/strings.ts';
import { readPage } from '../../servers/roster.ts';
import { serverRecord } from '../../servers/server.ts';
import type { Text } from '../../text/catalogue.ts';
import { refusal } from '../../text/refusal.ts';
import { type Control, onServer } from '../plumbing/handlers.ts';
import { button, controlId, LONGEST_LABEL, row, type View } from '../plumbing/view.ts';
import type { PreviewDeps } from './deps.ts';
import { startPlanning } from './start-planning.ts';

const OTHER_READING = 'plan-reading';

function rolesOf(
  { store, directory }: PreviewDeps,
  t: Text,
  interaction: Interaction<'cached'>,
  asker: Asker,
): Roles {
  const { guildId, organiserId } = asker;
  return {
    nameOf: (roleId) =>
      `@${oneLine(interaction.guild.roles.cache.get(roleId)?.name ?? t('unknown-role')).replace(/^@/, '')}`,
    async countIn(roleId) {
      // One page of the roster takes one request to Discord.
      if ((await store.get(serverRecord, guildId))?.pages.length !== 1) return undefined;
      const others = (await readPage(store, guildId, 0)).flatMap(({ userId }) =>
        userId === organiserId ? [] : userId,
      );
      const listings = [...(await directory.lookUp(asker, others)).values()];
      return listings.filter(({ roleIds }) => roleIds.includes(roleId)).length;
    },
  };
}

/** Puts the question above `view` and its buttons below, which must have a row to spare. */
function withDoubt(
  deps: PreviewDeps,
  t: Text,
  userId: string,
  { question, readings }: Doubt,
  view: View,
): View {
  const buttons = readings.map(({ label, options }) =>
    button(
      clip(t.say(label), LONGEST_LABEL),
      controlId(OTHER_READING, deps.offeredReadings.keep(userId, options)),
      ButtonStyle.Primary,
    ),
  );
  return {
    ...view,
    content: [t.say(question), view.content].filter(Boolean).join('\n'),
    components: [...(view.components ?? []), row(...buttons)],
    withoutFiles: view.withoutFiles && withDoubt(deps, t, userId, { question, readings }, view.withoutFiles),
  };
}

/**
 * The first preview of some options, with any other reading of them one tap away. If the options are ambiguous, it asks
 * what was meant.
 */
export function planAsTyped(
  deps: PreviewDeps,
  t: Text,
  interaction: Interaction<'cached'>,
  typed: PlanOptions,
): Promise<View> {
  const { guildId, channelId, user, locale } = interaction;
  if (!channelId) throw refusal('refused-not-on-server');
  const place = { guildId, channelId, organiserId: user.id };
  const askerOf = (member: Member): Asker => ({ ...place, member, locale, now: deps.clock.now() });
  return startPlanning(deps, t, interaction, {
    requestOf: (member) => readRequest(typed, askerOf(member)),
    async present(member, preview) {
      const asker = askerOf(member);
      const doubt = await doubtAbout(typed, asker, rolesOf(deps, t, interaction, asker));
      if (!doubt) return preview();
      const isReadable = unlessRefused(() => readRequest(typed, asker)) !== undefined;
      return withDoubt(deps, t, user.id, doubt, isReadable ? await preview() : {});
    },
  });
}

/** Runs a /plan again, as one of its other readings. */
export const otherReadingControl: Control<PreviewDeps> = {
  name: OTHER_READING,
  isSlow: true,

  async run(interaction, [id = ''], deps, t) {
    onServer(interaction);
    const options = deps.offeredReadings.require(interaction.user.id, id);
    return { update: await planAsTyped(deps, t, interaction, options) };
  },
};
