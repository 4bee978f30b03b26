import type { SharedTime } from '../../matching/group-time.ts';
import type { PlanRequest, Proposal } from '../../matching/request.ts';
import { asksEachRound, fewestOf, timeFrom } from '../../matching/request.ts';
import { impliedPart, isShortNotice, minutesOffHours } from '../../matching/time-ranking.ts';
import { lengthMessage } from '../../phrases/when/length.ts';
import { readingMessage } from '../../phrases/when/reading.ts';
import { repetitionMessage } from '../../phrases/when/repetition.ts';
import type { Proposed } from '../../plans/storage/preview.ts';
import type { Text } from '../../text/catalogue.ts';
import { mention } from '../../text/markup.ts';
import { DAY_MINUTES } from '../../time/day.ts';
import { placeAndNote } from '../invitations/plan-words.ts';
import { needsLine } from './needs-text.ts';
import { openCallLines } from './open-call-text.ts';
import { startLabel } from './preview-parts.ts';

/**
 * Who would be invited. It goes in a message's content, where a client can show every name: in an embed, each would
 * have to be repeated outside it.
 */
export function guestLines(t: Text, request: PlanRequest, { guestIds }: Proposal): string[] {
  const people = [t('preview-organiser', { userId: request.organiserId }), ...guestIds.map(mention)];
  const leftOut = request.with.filter((userId) => !guestIds.includes(userId));
  return [
    ...(guestIds.length > 0 ? [t('preview-group', { people })] : []),
    ...(leftOut.length > 0
      ? [t(request.when.fixed ? 'preview-left-out' : 'preview-left-out-but-asked', { userIds: leftOut })]
      : []),
  ];
}

/**
 * When and where, and then in small print whatever the organiser could not tell by looking. An open chart replaces the
 * small print, so that the buttons stay on a phone's screen.
 */
export function proposalText(
  t: Text,
  request: PlanRequest,
  outcome: Proposed,
  { time, now, clashes, hasChart }: { time: SharedTime; now: number; clashes: string[]; hasChart: boolean },
): string {
  const { guestIds, start } = outcome.proposal;
  const showsTime = !asksEachRound(request);
  const smallPrint = [
    ...(showsTime && !outcome.timePicked ? whyThisTime(t, request, start, now) : []),
    ...(request.open ? [] : whyThisGroup(t, request, outcome)),
    ...(showsTime ? guesswork(t, guestIds, time) : []),
  ];
  return [
    ...whenLines(t, request, start),
    ...clashes,
    ...placeAndNote(t, request),
    ...needsLine(t, request),
    ...(request.open ? openCallLines(t, request) : seatLines(t, request, guestIds)),
    ...(smallPrint.length > 0 && !hasChart ? [`-# ${smallPrint.join(' ')}`] : []),
    ...(time.noLooksLeft.length > 0 ? [t('no-looks-left', { userIds: time.noLooksLeft })] : []),
  ].join('\n');
}

function whenLines(t: Text, request: PlanRequest, start: number): string[] {
  const { repeat, when, wholeDays, zone } = request;
  if (!repeat) return [whenLine(t, request, start)];
  const rule = repetitionMessage(repeat, zone);
  if (!asksEachRound(request)) return [whenLine(t, request, start), t('preview-repeats', { rule })];
  const length = lengthMessage({ minutes: when.minutes, wholeDays });
  return [
    t('preview-asks-each-round', { rule }),
    t('preview-first-round', { days: readingMessage(when.reading), length }),
  ];
}

function whenLine(t: Text, request: PlanRequest, start: number): string {
  const { minutes } = request.when;
  if (request.wholeDays)
    return t('preview-whole-days', {
      days: startLabel(t, request, start),
      start,
      count: request.wholeDays.days,
    });
  if (minutes > DAY_MINUTES) return t('preview-stretch', { start, end: timeFrom(start, request)[1] });
  return t('preview-when', { start, minutes });
}

function whyThisTime(t: Text, request: PlanRequest, start: number, now: number): string[] {
  const part = impliedPart(request)?.name;
  return [
    ...(part && minutesOffHours(request, start) > 0 ? [t('preview-outside-part', { part })] : []),
    ...(isShortNotice(request, start, now) ? [t('preview-short-notice')] : []),
  ];
}

function guesswork(t: Text, guestIds: readonly string[], { unconfirmed }: SharedTime): string[] {
  const count = guestIds.filter((userId) => unconfirmed.includes(userId)).length;
  if (count === 0) return [];
  return [count === guestIds.length ? t('preview-guess', { count }) : t('preview-guess-some', { count })];
}

/** There is nothing to explain where the organiser named everyone. */
function whyThisGroup(t: Text, { roleId, guildId, with: named }: PlanRequest, outcome: Proposed): string[] {
  const { cutShort, strangers, guestIds, untiedIds } = outcome.proposal;
  const chosen = guestIds.filter((userId) => !named.includes(userId)).length;
  if (chosen === 0) return [];
  if (outcome.basis === 'again') return [t('why-again')];
  if (outcome.basis === 'mixed') return [t('why-mixed')];
  const areAllTied = untiedIds.length === 0;
  return [
    ...(untiedIds.length < chosen ? [t('why-close', { count: chosen - untiedIds.length })] : []),
    ...(areAllTied ? [] : [t('why-untied', { count: untiedIds.length })]),
    ...(roleId && roleId !== guildId ? [t('why-from-role', { roleId })] : []),
    // The search treats named people as the organiser's friends, so with them it cannot tell who really knows whom.
    ...(areAllTied && named.length === 0 && chosen > 1
      ? [t(strangers === 0 ? 'why-all-know' : 'why-some-strangers')]
      : []),
    ...(cutShort ? [t('why-cut-short')] : []),
  ];
}

function seatLines(t: Text, request: PlanRequest, guestIds: readonly string[]): string[] {
  const [atLeast, free] = [fewestOf(request), request.people - 1 - guestIds.length];
  return atLeast < request.people ? [t('preview-range', { atLeast, free })] : [];
}
