import { type ChatInputCommandInteraction, StringSelectMenuBuilder } from 'discord.js';
import type { App } from '../../bot/app.ts';
import { awayTime } from '../../members/away.ts';
import { diaryRecord } from '../../members/diary.ts';
import { type Member, requireMember } from '../../members/member.ts';
import { addAway, changeMember, upcomingAway } from '../../members/preferences.ts';
import { describeAway, readAway } from '../../phrases/hours/away.ts';
import { overlaps } from '../../runtime/interval.ts';
import { count } from '../../text/markup.ts';
import { type Control, picked, type Reply } from '../plumbing/handlers.ts';
import { row, type View } from '../plumbing/view.ts';

const BACK = 'me-back';

export async function meAway(
  interaction: ChatInputCommandInteraction,
  { store, clock }: App,
): Promise<Reply> {
  const { user, locale } = interaction;
  const member = await requireMember(store, user.id);
  const now = clock.now();
  const text = interaction.options.getString('dates');
  if (text === null) return { reply: awayView('', member, now) };

  const dates = readAway(text, { now, zone: member.zone, locale });
  const gone = awayTime([dates], member.zone);
  const clashes = ((await store.get(diaryRecord, user.id)) ?? []).filter(
    ({ going, time }) => going && time[1] > now && gone.some((span) => overlaps(span, time)),
  );
  const saved = await changeMember(store, user.id, (current) => addAway(current, dates, now));
  const warning =
    clashes.length > 0
      ? ` You are still going to ${count(clashes.length, 'plan')} then: see \`/plans\`.`
      : '';
  return {
    reply: awayView(`I will leave you out of new plans: **${describeAway(dates)}**.${warning}`, saved, now),
  };
}

export const awayControl: Control = {
  name: BACK,
  async run(interaction, _, { store, clock }) {
    const removed = picked(interaction);
    const member = await changeMember(store, interaction.user.id, (current) => {
      current.away = upcomingAway(current, clock.now()).filter(({ from }) => !removed.includes(from));
    });
    return { update: awayView('Removed.', member, clock.now()) };
  },
};

function awayView(lead: string, member: Member, now: number): View {
  const away = upcomingAway(member, now);
  if (away.length === 0) {
    return {
      content: `${lead} You have no away dates. Add some like this: \`/me away dates: next week\`.`.trim(),
    };
  }
  const menu = new StringSelectMenuBuilder()
    .setCustomId(BACK)
    .setPlaceholder('Remove dates')
    .setMaxValues(away.length)
    .addOptions(away.map((dates) => ({ label: describeAway(dates), value: dates.from })));
  const list = away.map((dates) => `- ${describeAway(dates)}`).join('\n');
  return { content: `${lead}\nYour away dates:\n${list}`.trim(), components: [row(menu)] };
}
