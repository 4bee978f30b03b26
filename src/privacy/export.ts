import { countsIn } from '../closeness/attention.ts';
import { avoidListOf, avoidListRecord } from '../members/avoid.ts';
import { diaryRecord } from '../members/diary.ts';
import { invitationsRecord } from '../members/invitations.ts';
import type { Member } from '../members/member.ts';
import { memberRecord } from '../members/member.ts';
import { describeHours } from '../phrases/hours/hours.ts';
import { DAY_MS } from '../runtime/clock.ts';
import { hasAgreedToCounting } from '../servers/consent.ts';
import { readRows } from '../servers/counts.ts';
import { findEntry, readPage } from '../servers/roster.ts';
import { pagesOf } from '../servers/scrub.ts';
import type { Reader } from '../store/store.ts';
import { subscriptionRecord } from '../subscriptions/links.ts';
import { english } from '../text/catalogue.ts';
import type { PrivacyDeps } from './deps.ts';
import { exportPlans, exportSeries } from './plans.ts';

/**
 * All of a member's own data, or `undefined` if there is none. What others said of them is left out: whose friend or
 * avoid lists they are on, and how often others interacted with them.
 */
export async function exportMember(deps: PrivacyDeps, userId: string): Promise<object | undefined> {
  if (!(await holdsData(deps.store, userId))) return undefined;
  const member = await deps.store.get(memberRecord, userId);
  const diary = (await deps.store.get(diaryRecord, userId)) ?? [];
  const subscription = await deps.store.get(subscriptionRecord, userId);
  return {
    exportedAt: new Date(deps.clock.now()).toISOString(),
    userId,
    invitationsFrom: (await deps.store.get(invitationsRecord, userId)) ?? 'anyone',
    avoids: await avoidListOf(deps.store, userId),
    ...(member && (await exportJoined(deps, userId, member))),
    // Like the links to their calendars, the link itself is a secret, and an export gets passed on.
    calendarSubscription: subscription && { createdAt: new Date(subscription.createdAt).toISOString() },
    plans: await exportPlans(deps, userId),
    series: await exportSeries(
      deps.store,
      [...(member?.servers ?? []), ...diary.map(({ guildId }) => guildId)],
      userId,
    ),
  };
}

/** Someone who has not joined can still be a guest, have a link to their plans, or have chosen whom to avoid and who may invite them. */
export async function holdsData(reader: Reader, userId: string): Promise<boolean> {
  const records = await Promise.all([
    reader.get(memberRecord, userId),
    reader.get(diaryRecord, userId),
    reader.get(invitationsRecord, userId),
    reader.get(avoidListRecord, userId),
    reader.get(subscriptionRecord, userId),
  ]);
  return records.some((record) => record !== undefined);
}

async function exportJoined(deps: PrivacyDeps, userId: string, member: Member): Promise<object> {
  const servers: object[] = [];
  for (const guildId of member.servers) servers.push(await exportServer(deps, guildId, userId));
  return {
    timeZone: member.zone,
    usualHours: describeHours(english, member.hours),
    away: member.away,
    remindByDm: member.remindByDm,
    reminderLanguage: member.locale,
    reminderChannel: member.dmChannelId,
    servers,
    calendars: await deps.feeds.describe(userId),
  };
}

async function exportServer(
  { store, communities }: PrivacyDeps,
  guildId: string,
  userId: string,
): Promise<object> {
  const found = await findEntry(store, guildId, userId);
  if (!found) return { guildId };
  await communities.flush(guildId);
  const userIds = new Map<number, string>();
  for (const page of await pagesOf(store, guildId)) {
    for (const entry of await readPage(store, guildId, page)) userIds.set(entry.serial, entry.userId);
  }
  const { serial, joinedAt, agreedLater, friends } = found.entry;
  const [row = []] = await readRows(store, guildId, [serial]);
  return {
    guildId,
    joinedAt: new Date(joinedAt).toISOString(),
    ...(!(await hasAgreedToCounting(store, guildId, userId)) && { agreedToCounting: false }),
    agreedToCountingAt: agreedLater && new Date(agreedLater.at).toISOString(),
    friends: friends.flatMap((friend) => userIds.get(friend) ?? []),
    attentionGiven: countsIn(row)
      .filter(({ to }) => userIds.has(to))
      .map(({ to, attention, lastDay }) => ({
        to: userIds.get(to),
        count: attention,
        lastContact: new Date(lastDay * DAY_MS).toISOString().slice(0, 10),
      })),
  };
}
