import type { SharedTime } from '../../matching/group-time.ts';
import type { PlanRequest } from '../../matching/request.ts';
import { fewestOf } from '../../matching/request.ts';
import { impliedPart, isShortNotice, minutesOffHours } from '../../matching/time-ranking.ts';
import type { Proposed } from '../../plans/storage/preview.ts';
import type { Text } from '../../text/catalogue.ts';
import { mention } from '../../text/markup.ts';
import { whenAndWhere } from '../invitations/plan-parts.ts';
import { needsLine } from './needs-text.ts';
import { openCallLines } from './open-call-text.ts';

/** The time, the people, and the reasons for each. */
export function proposalText(
  t: Text,
  request: PlanRequest,
  outcome: Proposed,
  time: SharedTime,
  now: number,
): string {
  const { guestIds, start } = outcome.proposal;
  return [
    whenAndWhere(t, request, start),
    ...(outcome.timePicked ? [] : whyThisTime(t, request, start, now)),
    ...(guestIds.length > 0 ? group(t, request, guestIds, time) : []),
    ...needsLine(t, request),
    '',
    ...(request.open
      ? openCallLines(t, request)
      : [whyThisGroup(t, request, outcome), ...whoIsMissing(t, request, guestIds)]),
  ].join('\n');
}

function whyThisTime(t: Text, request: PlanRequest, start: number, now: number): string[] {
  const part = impliedPart(request)?.name;
  const isInPart = minutesOffHours(request, start) === 0;
  return [
    ...(part ? [t(isInPart ? 'preview-in-part' : 'preview-outside-part', { part })] : []),
    ...(isShortNotice(request, start, now) ? [t('preview-short-notice')] : []),
  ];
}

function group(
  t: Text,
  { organiserId }: PlanRequest,
  guestIds: string[],
  { unconfirmed, noLooksLeft, unknown }: SharedTime,
): string[] {
  const markOf = (userId: string): string => {
    if (unknown.includes(userId)) return '‡';
    return unconfirmed.includes(userId) ? '†' : '';
  };
  const marks = guestIds.map(markOf);
  const guests = guestIds.map((userId) => `${mention(userId)}${markOf(userId)}`);
  return [
    t('preview-group', { people: [t('preview-organiser', { userId: organiserId }), ...guests] }),
    ...(marks.includes('†') ? [t('preview-unconfirmed')] : []),
    ...(noLooksLeft.length > 0 ? [t('no-looks-left', { userIds: noLooksLeft })] : []),
    ...(marks.includes('‡') ? [t('preview-time-unknown')] : []),
  ];
}

function whyThisGroup(t: Text, { roleId, guildId, with: named }: PlanRequest, outcome: Proposed): string {
  const { cutShort, strangers, guestIds, untiedIds } = outcome.proposal;
  const basis = cutShort ? 'cut-short' : outcome.basis;
  if (guestIds.every((userId) => named.includes(userId))) {
    return t(guestIds.length === named.length ? 'why-all-named' : 'why-most-named');
  }
  const sentences: string[] = [];
  if (roleId === guildId) sentences.push(t('why-group-from-server', { basis }));
  else if (roleId) sentences.push(t('why-group-from-role', { basis, roleId }));
  else sentences.push(t('why-group', { basis }));
  if (untiedIds.length > 0) sentences.push(t('why-untied', { userIds: untiedIds, count: untiedIds.length }));
  else sentences.push(acquaintance(t, guestIds.length + 1, strangers));
  if (untiedIds.length === 0 && named.length > 0) sentences.push(t('why-named-are-friends'));
  if (cutShort) sentences.push(t('why-cut-short'));
  return sentences.join(' ');
}

function acquaintance(t: Text, people: number, strangers: number): string {
  if (strangers > 0) return t('why-each-knows', { known: people - 1 - strangers });
  return t(people === 2 ? 'why-pair-knows' : 'why-all-know');
}

function whoIsMissing(t: Text, request: PlanRequest, guestIds: readonly string[]): string[] {
  const leftOut = request.with.filter((userId) => !guestIds.includes(userId)).length;
  const [atLeast, free] = [fewestOf(request), request.people - 1 - guestIds.length];
  return [
    ...(leftOut > 0 ? [t('preview-named-left-out', { count: leftOut })] : []),
    ...(atLeast < request.people ? [t('preview-range', { atLeast, free })] : []),
  ];
}
