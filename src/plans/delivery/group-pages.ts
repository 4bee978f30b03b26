// Posted groups take one message for each page of them, and each message is redrawn when its groups change.

import { createHash } from 'node:crypto';
import type { PostedNotice } from '../model/delivery.ts';
import type { Group, Grouping } from '../model/groups.ts';
import type { Plan } from '../model/plan.ts';
import { firstStartOf } from '../model/plan.ts';
import { peopleIn } from '../roster/groups.ts';

/** This many mentions, with their headings, fit in a message. */
const PEOPLE_PER_PAGE = 50;

export interface NumberedGroup extends Group {
  number: number;
}

function groupsPerPage({ sizes: [, most] }: Grouping): number {
  return Math.max(1, Math.floor(PEOPLE_PER_PAGE / most));
}

export function pageCount(grouping: Grouping): number {
  return Math.ceil(grouping.groups.length / groupsPerPage(grouping));
}

export function pageOfGroup(grouping: Grouping, number: number): number {
  return Math.floor((number - 1) / groupsPerPage(grouping));
}

/** The groups of one page, counting from 0, without those that have been broken up. */
export function groupsOnPage(grouping: Grouping, page: number): NumberedGroup[] {
  const size = groupsPerPage(grouping);
  return grouping.groups
    .map((group, index) => ({ ...group, number: index + 1 }))
    .slice(page * size, (page + 1) * size)
    .filter(({ userIds }) => userIds.length > 0);
}

/** Who is on each page. */
export function pagesOf({ roster: { grouping } }: Plan): { page: number; userIds: string[] }[] {
  if (!grouping) return [];
  return Array.from({ length: pageCount(grouping) }, (_, page) => ({
    page,
    userIds: peopleIn({ groups: groupsOnPage(grouping, page) }),
  }));
}

/** Whether a page has a message, or one on its way. */
export function isPageTold({ delivery }: Plan, page: number): boolean {
  return [...delivery.notices, ...delivery.postedNotices].some(
    (notice) => notice.page === page && notice.userIds.length > 0,
  );
}

/** Withdraws each page that has no group left, and each notice that told one of `movedIds` of their former group. */
export function withdrawOvertakenGroups(plan: Plan, movedIds: readonly string[]): void {
  const { notices, postedNotices } = plan.delivery;
  const pages = pagesOf(plan);
  for (const notice of [...notices, ...postedNotices])
    if (notice.page !== undefined && !pages[notice.page]?.userIds.length) notice.userIds = [];
  // An unsent notice is worded when it is sent, so it is still right for its other readers.
  for (const notice of notices.filter(({ kind }) => kind === 'your-group'))
    notice.userIds = notice.userIds.filter((userId) => !movedIds.includes(userId));
  for (const notice of postedNotices.filter(({ kind }) => kind === 'your-group'))
    if (notice.userIds.some((userId) => movedIds.includes(userId))) notice.userIds = [];
}

/** A digest of what a page shows, to tell when it needs redrawing. */
function pageDigest(plan: Plan, page: number): string {
  const { grouping } = plan.roster;
  const shown = [
    plan.details.what,
    firstStartOf(plan),
    plan.timing.length,
    grouping && groupsOnPage(grouping, page),
  ];
  return createHash('sha256').update(JSON.stringify(shown)).digest('base64url').slice(0, 12);
}

/** A posted page that no longer shows its groups as they are. */
export function outdatedPage(plan: Plan): PostedNotice | undefined {
  return plan.delivery.postedNotices.find(
    ({ page, drawnAs, userIds }) =>
      page !== undefined && userIds.length > 0 && drawnAs !== pageDigest(plan, page),
  );
}

/** `drawn` is the plan that the page was drawn from. */
export function notePageDrawn({ delivery }: Plan, messageId: string | undefined, drawn: Plan): void {
  for (const notice of delivery.postedNotices) {
    if (notice.messageId === messageId && notice.page !== undefined)
      notice.drawnAs = pageDigest(drawn, notice.page);
  }
}
