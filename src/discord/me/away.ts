import type { ChatInputCommandInteraction } from 'discord.js';
import { z } from 'zod';
import { type AwayRange, rangesOf } from '../../members/away.ts';
import { diaryRecord } from '../../members/diary.ts';
import { type Member, requireMember } from '../../members/member.ts';
import { addAway, changeMember, plansDuring, takeBackDays, upcomingAway } from '../../members/preferences.ts';
import { describeAway, describeNextRuns } from '../../phrases/away/describe.ts';
import { readAway } from '../../phrases/away/read-away.ts';
import type { Clock } from '../../runtime/clock.ts';
import type { Store } from '../../store/store.ts';
import type { Text } from '../../text/catalogue.ts';
import { fromIsoDate, toIsoDate } from '../../time/day.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { readArguments } from '../plumbing/control-arguments.ts';
import { type Control, picked, type Reply } from '../plumbing/handlers.ts';
import { awayKey, awayView, PICK_AWAY, pickerDays, REMOVE_AWAY } from './away-view.ts';

interface AwayDeps {
  store: Store;
  clock: Clock;
}

/** Says back what was added, and whether it falls on plans that the member has accepted. */
async function savedText(
  { store, clock }: AwayDeps,
  t: Text,
  userId: string,
  { zone }: Member,
  added: readonly AwayRange[],
): Promise<string> {
  const now = clock.now();
  const count = plansDuring((await store.get(diaryRecord, userId)) ?? [], added, zone, now);
  const dates = added.map((range) => describeAway(t, range)).join('; ');
  const saved = count > 0 ? t('away-saved-with-plans', { dates, count }) : t('away-saved', { dates });
  const [only] = added;
  if (!only?.repeat || added.length > 1) return saved;
  return `${saved}\n${t('away-next', { dates: describeNextRuns(t, only, wallClock(zone, now).day) })}`;
}

export async function meAway(
  interaction: ChatInputCommandInteraction,
  deps: AwayDeps,
  t: Text,
): Promise<Reply> {
  const { user, locale } = interaction;
  const member = await requireMember(deps.store, user.id);
  const now = deps.clock.now();
  const typed = interaction.options.getString('dates');
  if (typed === null) return { reply: awayView(t, '', member, now) };

  const added = readAway(typed, { now, zone: member.zone, locale });
  const saved = await changeMember(deps.store, user.id, (current) => addAway(current, added, now));
  return { reply: awayView(t, await savedText(deps, t, user.id, saved, added), saved, now) };
}

const removeAway: Control<AwayDeps> = {
  name: REMOVE_AWAY,
  async run(interaction, _, { store, clock }, t) {
    const removed = picked(interaction);
    const member = await changeMember(store, interaction.user.id, (current) => {
      current.away = upcomingAway(current, clock.now()).filter((range) => !removed.includes(awayKey(range)));
    });
    return { update: awayView(t, t('away-removed'), member, clock.now()) };
  },
};

const pickAway: Control<AwayDeps> = {
  name: PICK_AWAY,
  async run(interaction, args, deps, t) {
    const [first, ticks] = readArguments(z.tuple([z.iso.date(), z.string()]), args);
    const isPicked = (day: number): boolean => picked(interaction).includes(toIsoDate(day));
    const changed = pickerDays(fromIsoDate(first)).filter((day, at) => isPicked(day) !== (ticks[at] === '1'));
    const added = rangesOf(changed.filter(isPicked));
    const [userId, now] = [interaction.user.id, deps.clock.now()];
    const member = await changeMember(deps.store, userId, (current) => {
      takeBackDays(
        current,
        changed.filter((day) => !isPicked(day)),
      );
      addAway(current, added, now);
    });
    const removed = changed.length > 0 ? t('away-removed') : '';
    const lead = added.length > 0 ? await savedText(deps, t, userId, member, added) : removed;
    return { update: awayView(t, lead, member, now) };
  },
};

export const awayControls: readonly Control<AwayDeps>[] = [removeAway, pickAway];
