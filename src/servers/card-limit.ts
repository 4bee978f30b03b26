import { isRecent, MINUTE_MS } from '../runtime/clock.ts';
import { refusal } from '../text/refusal.ts';
import type { ServerDeps } from './server.ts';
import { changeServer } from './server.ts';

const MEMBER_PAUSE_MS = 10 * MINUTE_MS;

/** Runs `post`, or refuses if a member posted the join card in the last ten minutes. Admins are exempt. */
export async function withinCardLimit(
  deps: ServerDeps,
  guildId: string,
  { byAdmin }: { byAdmin: boolean },
  post: () => Promise<unknown>,
): Promise<void> {
  const now = deps.clock.now();
  await changeServer(deps, guildId, (server) => {
    if (byAdmin) return;
    const { cardPostedAt = 0 } = server;
    if (isRecent(cardPostedAt, MEMBER_PAUSE_MS, now))
      throw refusal('card-too-soon', { nextAt: cardPostedAt + MEMBER_PAUSE_MS });
    server.cardPostedAt = now;
  });
  try {
    await post();
  } catch (error) {
    await changeServer(deps, guildId, (server) => {
      if (server.cardPostedAt === now) server.cardPostedAt = undefined;
    });
    throw error;
  }
}
