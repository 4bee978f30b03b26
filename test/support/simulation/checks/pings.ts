import { DAY_MS } from '../../../../src/runtime/clock.ts';
import type { Post } from '../../circle/fake-channel.ts';
import { MODERATOR } from '../../circle.ts';
import { acceptedIn } from '../facts.ts';
import type { Check, Moment, Touched } from '../moment.ts';

const MOST_A_DAY = 10;
const ABOUT_A_GUEST: readonly Post['kind'][] = ['seat-request', 'absent', 'off', 'unfilled', 'regular-left'];

/** One member causes at most ten pings a day to another, and no ping is held back without a reason. */
export function pingCheck(): Check {
  const pings: { by: string | undefined; to: string; at: number }[] = [];
  return function* (moment) {
    const { now, store } = moment.circle;
    while (pings[0] && pings[0].at <= now - DAY_MS) pings.shift();
    for (const touched of moment.touched) {
      for (const post of touched.posts) {
        for (const to of post.userIds) {
          const isFree = isOwed(touched, post, to);
          const theirs = pings.filter((ping) => ping.to === to);
          if (!post.pingedIds.includes(to)) {
            const hasWishes = ['avoid-list', 'invitations-from'].some((kind) =>
              store.records.has(`${kind} ${to}`),
            );
            if (!hasWishes && (isFree || theirs.length < MOST_A_DAY - 2))
              yield `${to} was not pinged with ${post.kind}, for no reason`;
          } else if (!isFree) {
            const by = causeOf(moment, touched, post, to);
            pings.push({ by, to, at: now });
            if (by && theirs.filter((ping) => ping.by === by).length >= MOST_A_DAY)
              yield `${by} has pinged ${to} more than ten times in a day`;
          }
        }
      }
    }
  };
}

function isOwed({ before, after }: Touched, { kind }: Post, name: string): boolean {
  const isCancellation = kind === 'cancelled' || (kind === 'series-ended' && after.ended === 'cancelled');
  const hasAccepted = [before, after].some((plan) => acceptedIn(plan).includes(name));
  return hasAccepted && (isCancellation || kind === 'reminder' || kind === 'day-reminder');
}

/** A moderator answers for their act, a guest for what the organiser hears of theirs, and the organiser for the rest. */
function causeOf(
  { act }: Moment,
  { before, after }: Touched,
  { kind }: Post,
  name: string,
): string | undefined {
  const { organiserId } = (before ?? after).details;
  const actor =
    act?.action === 'stop all their plans' ? MODERATOR : act?.planId === after.id ? act.who : undefined;
  const isTheirs =
    (name === organiserId && ABOUT_A_GUEST.includes(kind)) ||
    actor === MODERATOR ||
    act?.action === 'go ahead';
  const cause = isTheirs ? actor : organiserId;
  return cause === name ? undefined : cause;
}
