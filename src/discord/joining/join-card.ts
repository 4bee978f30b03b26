import { requireMember } from '../../members/member.ts';
import { MINUTE_MS } from '../../runtime/clock.ts';
import { changeServer } from '../../servers/server.ts';
import { listOf, timestamp } from '../../text/markup.ts';
import { Refusal } from '../../text/refusal.ts';
import { isAdmin } from '../plumbing/admin.ts';
import { type Control, onServer } from '../plumbing/handlers.ts';
import { missingIn, postingPermissions } from '../plumbing/permissions.ts';
import { joinCard, POST_JOIN_CARD } from './join-views.ts';

const MEMBER_PAUSE_MS = 10 * MINUTE_MS;

export const postJoinCard: Control = {
  name: POST_JOIN_CARD,
  async run(interaction, _, app) {
    onServer(interaction);
    const { channel, guildId, memberPermissions } = interaction;
    const admin = isAdmin(interaction);
    if (!admin) await requireMember(app.store, interaction.user.id, guildId);
    if (!channel?.isSendable()) throw new Refusal('I cannot post here. Try it in a text channel.');
    if (!memberPermissions.has(postingPermissions(channel).filter((name) => name !== 'EmbedLinks'))) {
      throw new Refusal('You cannot post in this channel, so I will not post for you. Try another channel.');
    }
    const missing = missingIn(channel, postingPermissions(channel));
    if (missing.length > 0) {
      throw new Refusal(
        `I lack ${listOf(missing)} in this channel. An admin can grant that, or you can try another channel.`,
      );
    }

    const now = app.clock.now();
    await changeServer(app, guildId, (server) => {
      const nextAt = (server.cardPostedAt ?? 0) + MEMBER_PAUSE_MS;
      if (!admin && nextAt > now) {
        throw new Refusal(
          `The join card has just been posted. You can post it again ${timestamp(nextAt, 'R')}.`,
        );
      }
      if (!admin) server.cardPostedAt = now;
    });
    try {
      await channel.send({
        ...joinCard(app.installation.counting),
        nonce: interaction.id,
        enforceNonce: true,
      });
    } catch (error) {
      await changeServer(app, guildId, (server) => {
        if (server.cardPostedAt === now) server.cardPostedAt = undefined;
      });
      throw error;
    }
    return { reply: { content: 'The join card is up. Pin it, and newcomers will find it too.' } };
  },
};
