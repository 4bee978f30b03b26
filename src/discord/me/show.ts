import { type ChatInputCommandInteraction, EmbedBuilder } from 'discord.js';
import { avoidListOf } from '../../members/avoid.ts';
import { circleOf } from '../../members/circle.ts';
import type { Member } from '../../members/member.ts';
import { requireMember } from '../../members/member.ts';
import { upcomingAway } from '../../members/preferences.ts';
import { describeAway } from '../../phrases/away/describe.ts';
import { clip } from '../../runtime/strings.ts';
import type { Communities } from '../../servers/communities.ts';
import type { Text } from '../../text/catalogue.ts';
import type { Message } from '../../text/message.ts';
import { message } from '../../text/message.ts';
import { habitLines } from '../joining/join-views.ts';
import type { WeekPictureDeps } from '../pictures/member-week.ts';
import { weekPicture } from '../pictures/member-week.ts';
import type { Reply } from '../plumbing/handlers.ts';
import { button, COLOURS, row } from '../plumbing/view.ts';
import { EDIT_HOURS } from './hours.ts';
import { unranked } from './people.ts';

/** The most names that are listed. The rest of the circle is only counted. */
const MOST_SHOWN = 30;
/** Leaves room in the embed for the longest usual hours. `/me away` has the whole list. */
const LONGEST_AWAY = 2000;

export type ShowDeps = WeekPictureDeps & { communities: Pick<Communities, 'get'> };

export async function meShow(
  { user, guildId }: ChatInputCommandInteraction,
  deps: ShowDeps,
  t: Text,
): Promise<Reply> {
  const member = await requireMember(deps.store, user.id);
  const now = deps.clock.now();
  const away = upcomingAway(member, now).map((dates) => describeAway(t, dates));
  const lines = [
    habitLines(t, member, now),
    ...(away.length > 0 ? [t('show-away', { dates: clip(away.join('; '), LONGEST_AWAY) })] : []),
    t('show-reminders', { byDm: member.remindByDm ? 'on' : 'off' }),
  ];
  const picture = await weekPicture(deps, t, user.id);
  const embed = new EmbedBuilder()
    .setColor(COLOURS.plain)
    .setDescription(lines.join('\n'))
    .setImage(`attachment://${picture.name}`);
  return {
    reply: {
      // Names in an embed would have to be repeated in the content, which makes the reply too tall for a phone.
      content: t('show-circle', { circle: await circle(deps, guildId, user.id, member) }),
      embeds: [embed],
      files: [picture],
      components: [row(button(t('show-change-hours'), EDIT_HOURS))],
    },
  };
}

async function circle(
  { communities, store }: ShowDeps,
  guildId: string | null,
  userId: string,
  member: Member,
): Promise<Message> {
  if (guildId === null) return message('circle-in-dm');
  if (!member.servers.includes(guildId)) return message('circle-not-joined');
  const community = await communities.get(guildId);
  const avoided = await avoidListOf(store, userId);
  const known = circleOf(community, userId).filter((other) => !avoided.includes(other));
  if (known.length === 0)
    return message(community.counting ? 'circle-empty-counting' : 'circle-empty-not-counting');
  const userIds = unranked(known.slice(0, MOST_SHOWN));
  return known.length > MOST_SHOWN
    ? message('circle-long-list', { userIds, more: known.length - MOST_SHOWN })
    : message('circle-list', { userIds, count: known.length });
}
