import type { Feeds } from '../../feeds/feeds.ts';
import { diaryRecord } from '../../members/diary.ts';
import { takeClashes } from '../../plans/storage/diaries.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import { takePrivateNotices } from '../../plans/use-cases/recording.ts';
import type { SettingsDeps } from '../../servers/settings.ts';
import type { Store } from '../../store/store.ts';
import type { Text } from '../../text/catalogue.ts';
import { takeCountingNews } from '../joining/counting-consent.ts';
import type { Answerable } from '../plumbing/respond.ts';
import type { View } from '../plumbing/view.ts';
import { noticeView } from './notice-view.ts';
import { titleAndTime } from './plan-words.ts';

/** What a member has yet to be told privately. DMs are opt-in, so it waits for their next command or press. */
export async function takeNews(
  deps: PlanStore & SettingsDeps & { feeds: Pick<Feeds, 'takeNotices'> },
  t: Text,
  interaction: Answerable,
): Promise<View[]> {
  const userId = interaction.user.id;
  // A calendar that has stopped working can wait for a command, and need not interrupt an answer.
  const ofCalendars = interaction.isChatInputCommand() ? await deps.feeds.takeNotices(userId) : [];
  const [diary = [], ofCounting] = await Promise.all([
    deps.store.get(diaryRecord, userId),
    takeCountingNews(deps, t, interaction),
  ]);
  const ofClashes = diary.some(({ untoldClash }) => untoldClash)
    ? await takeClashWarning(deps.store, t, userId)
    : [];
  const notices = diary.some(({ hasNews }) => hasNews) ? await takePrivateNotices(deps, userId) : [];
  return [
    ...ofCounting,
    ...[...ofCalendars.map(t.say), ...ofClashes].map((content) => ({ content })),
    ...notices.map(({ plan, notice }) => noticeView(t, plan, notice)),
  ];
}

/** One line, if they have accepted plans that overlap. */
export async function takeClashWarning(store: Store, t: Text, userId: string): Promise<string[]> {
  const plans = (await takeClashes(store, userId)).map((plan) => t('clash-plan', titleAndTime(t, plan)));
  return plans.length > 1 ? [t('clash-warning', { plans })] : [];
}
