import type { Feeds } from '../../feeds/feeds.ts';
import { takeClashes } from '../../plans/storage/diaries.ts';
import type { Store } from '../../store/store.ts';
import type { Message } from '../../text/message.ts';
import { message } from '../../text/message.ts';
/** What a member has yet to be told privately. DMs are opt-in, so it waits for their next command. */
export async function takeNews(
  { store, feeds }: { store: Store; feeds: Pick<Feeds, 'takeNotices'> },
  userId: string,
): Promise<Message[]> {
  return [...(await feeds.takeNotices(userId)), ...(await takeClashWarning(store, userId))];
}

/** One line, if they have accepted plans that overlap. */
export async function takeClashWarning(store: Store, userId: string): Promise<Message[]> {
  const plans = (await takeClashes(store, userId)).map(({ request, start }) =>
    message('clash-plan', { what: request.what, start }),
  );
  return plans.length > 1 ? [message('clash-warning', { plans })] : [];
}
