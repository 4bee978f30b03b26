import { statusFor } from '../../plans/delivery/revisions.ts';
import { hasTime } from '../../plans/model/plan.ts';
import { plansOf } from '../../plans/storage/plan-store.ts';
import { isUpcoming } from '../../plans/use-cases/listing.ts';
import type { Clock } from '../../runtime/clock.ts';
import type { Store } from '../../store/store.ts';
import { linkOf, revokeLink, subscribe } from '../../subscriptions/links.ts';
import type { Text } from '../../text/catalogue.ts';
import { calendarAttachment } from '../invitations/calendar-parts.ts';
import type { Control } from '../plumbing/handlers.ts';
import type { View } from '../plumbing/view.ts';
import { button, row } from '../plumbing/view.ts';

const NEW_LINK = 'calendar-new-link';

export interface SubscribeDeps {
  store: Store;
  clock: Clock;
  /** Where calendar apps reach the bot, if the operator has set that up. */
  publicUrl: string | undefined;
}

/** The member's link. Like answering an invitation, it needs no joining. */
export async function showSubscription(
  deps: SubscribeDeps,
  t: Text,
  userId: string,
  lead = t('subscribe-lead'),
): Promise<View> {
  const { store, clock, publicUrl } = deps;
  if (!publicUrl) return fileInstead(deps, t, userId);
  const secret = await store.transact((tx) => subscribe(tx, userId, clock.now()));
  // As code, it is easy to copy, and Discord does not fetch it for a preview.
  const link = ['```', linkOf(publicUrl, secret), '```'];
  return {
    content: [lead, ...link, t('subscribe-how'), t('subscribe-secret')].join('\n'),
    components: [row(button(t('subscribe-new-link'), NEW_LINK))],
  };
}

async function fileInstead(deps: SubscribeDeps, t: Text, userId: string): Promise<View> {
  const plans = (await plansOf(deps, userId))
    .filter(hasTime)
    .filter((plan) => isUpcoming(plan, deps.clock.now()) && statusFor(plan, userId));
  const off = t('subscribe-off');
  if (plans.length === 0) return { content: `${off} ${t('subscribe-no-plans')}` };
  return {
    content: `${off} ${t('subscribe-file')}`,
    files: [calendarAttachment(plans, 'plans.ics')],
    withoutFiles: { content: `${off} ${t('subscribe-file-refused')}` },
  };
}

export const newLinkControl: Control<SubscribeDeps> = {
  name: NEW_LINK,
  // After a double click, the link that is shown must be the one that works.
  inTurnBy: (_args, userId) => `${NEW_LINK}:${userId}`,
  async run({ user }, _args, deps, t) {
    await deps.store.transact((tx) => revokeLink(tx, user.id));
    return { update: await showSubscription(deps, t, user.id, t('subscribe-renewed')) };
  },
};
