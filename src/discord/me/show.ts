import { type ChatInputCommandInteraction, EmbedBuilder } from 'discord.js';
import type { App } from '../../bot/app.ts';
import { type Member, requireMember } from '../../members/member.ts';
import { upcomingAway } from '../../members/preferences.ts';
import { describeAway } from '../../phrases/hours/away.ts';
import { count } from '../../text/markup.ts';
import { habitLines } from '../joining/join-views.ts';
import { weekPicture } from '../pictures/member-week.ts';
import type { Reply } from '../plumbing/handlers.ts';
import { button, COLOURS, row } from '../plumbing/view.ts';
import { EDIT_HOURS } from './hours.ts';
import { people } from './people.ts';

/** As many mentions as fit in an embed's field. */
const MOST_SHOWN = 30;

export async function meShow({ user, guildId }: ChatInputCommandInteraction, app: App): Promise<Reply> {
  const member = await requireMember(app.store, user.id);
  const now = app.clock.now();
  const away = upcomingAway(member, now).map(describeAway);
  const lines = [
    habitLines(member, now),
    ...(away.length > 0 ? [`**Away:** ${away.join('; ')}`] : []),
    `**Reminders by direct message:** ${member.remindByDm ? 'on' : 'off'}`,
  ];
  const picture = await weekPicture(app, user.id);
  const embed = new EmbedBuilder()
    .setColor(COLOURS.plain)
    .setTitle('About you')
    .setDescription(lines.join('\n'))
    .addFields({ name: 'Your circle', value: await circle(app, guildId, user.id, member) })
    .setImage(`attachment://${picture.name}`);
  return {
    reply: { embeds: [embed], files: [picture], components: [row(button('Change hours', EDIT_HOURS))] },
  };
}

/** Those who avoid the member are listed like anyone else, since leaving them out would give them away. */
async function circle(app: App, guildId: string | null, userId: string, member: Member): Promise<string> {
  if (guildId === null) return 'Each server has its own. Run `/me show` there to see it.';
  if (!member.servers.includes(guildId))
    return 'You have not joined on this server. `/join` does it in one step.';
  const community = await app.communities.get(guildId);
  const closestFirst = [...community.tiesOf(userId)].sort((a, b) => a[1] - b[1]).map(([other]) => other);
  const known = [...new Set([...community.friendsOf(userId), ...closestFirst])].filter(
    (other) => !member.avoids.includes(other),
  );
  if (known.length === 0) {
    const also = community.counting ? ', or chat with others who have joined' : '';
    return `Nobody yet. Name people with \`/me friend\`${also}.`;
  }
  const more = known.length > MOST_SHOWN ? `, with ${count(known.length - MOST_SHOWN, 'other')}` : '';
  return `${people(known.slice(0, MOST_SHOWN))}${more}${known.length > 1 ? ' (in no particular order)' : ''}`;
}
