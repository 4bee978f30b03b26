import { type ChatInputCommandInteraction, StringSelectMenuBuilder } from 'discord.js';
import { diaryRecord } from '../../members/diary.ts';
import type { Member } from '../../members/member.ts';
import { requireMember } from '../../members/member.ts';
import { addAway, changeMember, plansDuring, upcomingAway } from '../../members/preferences.ts';
import { describeAway, readAway } from '../../phrases/hours/away.ts';
import type { Clock } from '../../runtime/clock.ts';
import type { Store } from '../../store/store.ts';
import type { Text } from '../../text/catalogue.ts';
import type { Control, Reply } from '../plumbing/handlers.ts';
import { picked } from '../plumbing/handlers.ts';
import type { View } from '../plumbing/view.ts';
import { row } from '../plumbing/view.ts';

const BACK = 'me-back';

interface AwayDeps {
  store: Store;
  clock: Clock;
}

export async function meAway(
  interaction: ChatInputCommandInteraction,
  { store, clock }: AwayDeps,
  t: Text,
): Promise<Reply> {
  const { user, locale } = interaction;
  const member = await requireMember(store, user.id);
  const now = clock.now();
  const typed = interaction.options.getString('dates');
  if (typed === null) return { reply: awayView(t, '', member, now) };

  const range = readAway(typed, { now, zone: member.zone, locale });
  const count = plansDuring((await store.get(diaryRecord, user.id)) ?? [], range, member.zone, now);
  const saved = await changeMember(store, user.id, (current) => addAway(current, range, now));
  const dates = describeAway(t, range);
  const lead = count > 0 ? t('away-saved-with-plans', { dates, count }) : t('away-saved', { dates });
  return { reply: awayView(t, lead, saved, now) };
}

export const awayControl: Control<AwayDeps> = {
  name: BACK,
  async run(interaction, _, { store, clock }, t) {
    const removed = picked(interaction);
    const member = await changeMember(store, interaction.user.id, (current) => {
      current.away = upcomingAway(current, clock.now()).filter(({ from }) => !removed.includes(from));
    });
    return { update: awayView(t, t('away-removed'), member, clock.now()) };
  },
};

function awayView(t: Text, lead: string, member: Member, now: number): View {
  const away = upcomingAway(member, now);
  if (away.length === 0) return { content: `${lead} ${t('away-none')}`.trim() };
  const menu = new StringSelectMenuBuilder()
    .setCustomId(BACK)
    .setPlaceholder(t('away-remove-menu'))
    .setMaxValues(away.length)
    .addOptions(away.map((dates) => ({ label: describeAway(t, dates), value: dates.from })));
  const list = away.map((dates) => `- ${describeAway(t, dates)}`);
  return { content: [lead, t('away-heading'), ...list].join('\n').trim(), components: [row(menu)] };
}
