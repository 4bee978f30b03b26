// Groups in words. They show who is in which, and never why.

import { groupsOnPage } from '../../plans/delivery/group-pages.ts';
import type { Grouping } from '../../plans/model/groups.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { rolesShort } from '../../plans/roster/groups.ts';
import type { Text } from '../../text/catalogue.ts';
import { mention, roleMention } from '../../text/markup.ts';
import { titleAndTime, whenOf } from './plan-words.ts';

/** Each group of one page under its heading. */
export function groupLines(t: Text, plan: Plan, grouping: Grouping, page: number): string[] {
  return groupsOnPage(grouping, page).map(({ number, userIds, start }) => {
    const heading = [
      `**${t('group-heading', { number })}**`,
      ...(start === undefined ? [] : [whenOf(t, plan, start)]),
    ];
    return `${heading.join(' · ')}\n${userIds.map(mention).join(' ')}`;
  });
}

/** One posted message of groups. */
export function groupsPageLines(t: Text, plan: Plan, page: number): string[] {
  const { grouping } = plan.roster;
  return [t('groups-lead', titleAndTime(t, plan)), ...(grouping ? groupLines(t, plan, grouping, page) : [])];
}

/** Tells each of these people their group. */
export function yourGroupLines(t: Text, plan: Plan, userIds: readonly string[]): string[] {
  const groups = plan.roster.grouping?.groups ?? [];
  const lines = groups.flatMap((group, index) => {
    const moved = group.userIds.filter((userId) => userIds.includes(userId));
    return moved.length > 0
      ? `**${t('group-heading', { number: index + 1 })}**: ${moved.map(mention).join(' ')}`
      : [];
  });
  return [t('groups-changed', titleAndTime(t, plan)), ...lines];
}

/** Which roles one more group would need, if roles are what is short. */
export function rolesShortLine(t: Text, plan: Plan, grouping: Grouping | undefined): string[] {
  const missing = grouping
    ? rolesShort(plan, grouping).map(({ id, count }) => `${count} ${roleMention(id)}`)
    : [];
  return missing.length > 0 ? [t('groups-short-of', { missing })] : [];
}
