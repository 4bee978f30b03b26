import type { App } from '../../bot/app.ts';
import { takeClashes } from '../../plans/storage/diaries.ts';
import { listOf, timestamp } from '../../text/markup.ts';
import { titleOf } from './plan-parts.ts';

/** What a member has yet to be told privately. DMs are opt-in, so it waits for their next command. */
export async function takeNews(app: Pick<App, 'store' | 'feeds'>, userId: string): Promise<string[]> {
  return [...(await app.feeds.takeNotices(userId)), ...(await takeClashWarning(app, userId))];
}

/** One line, if they have accepted plans that overlap. */
export async function takeClashWarning({ store }: Pick<App, 'store'>, userId: string): Promise<string[]> {
  const plans = (await takeClashes(store, userId)).map(
    (plan) => `${titleOf(plan)} (${timestamp(plan.start, 'f')})`,
  );
  return plans.length > 1 ? [`⚠️ You have accepted plans that overlap: ${listOf(plans)}.`] : [];
}
