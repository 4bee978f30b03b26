import type { Member } from '../members/member.ts';
import type { Half } from '../phrases/grammar/time-of-day.ts';
import { readRightNow } from '../phrases/when/right-now.ts';
import { readSchedule } from '../phrases/when/schedule.ts';
import { clip, oneLine } from '../runtime/strings.ts';
import { hasInviteLink } from '../text/invite-links.ts';
import { refusal } from '../text/refusal.ts';
import { type Need, neededIds } from './needs.ts';
import { readNeeds } from './read-needs.ts';
import { inRange, readSize, type SizeOptions } from './read-size.ts';
import { fillsSeats, MOST_PEOPLE, type PlanRequest, USUAL_REACH, WIDEST_REACH } from './request.ts';

/** Discord's limit for the name and the place of a scheduled event, and for the name of a thread. */
export const LONGEST_TEXT = 100;

/** The options of `/plan`, as typed. */
export interface PlanOptions extends SizeOptions {
  what: string;
  duration?: string;
  when?: string;
  with?: string;
  without?: string;
  needs?: string;
  roleId?: string;
  reach?: number;
  strangers?: number;
  where?: string;
  whereChannel?: PlanRequest['whereChannel'];
  /** Who was mentioned in `what`, which by now holds only their names. */
  inTitle?: { people: { id: string; name: string }[]; roleId?: string };
  /** The organiser's answer, if they were asked which half of the day `when` means. */
  chosenHalf?: Half;
  /** "Fri 6pm to sun 4pm" is one long event, and not the days in which to find a short one. */
  wholeStretch?: boolean;
}

export interface Asker extends Pick<PlanRequest, 'guildId' | 'channelId' | 'organiserId'> {
  member: Member;
  locale: string;
  now: number;
}

/** Checks and reads what was typed, or throws a `Refusal` that says how to mend it. */
export function readRequest(options: PlanOptions, { member, locale, now, ...place }: Asker): PlanRequest {
  const what = readTitle(options.what);
  const context = { now, zone: member.zone, locale, title: what, chosenHalf: options.chosenHalf };
  const atOnce = readRightNow(options, context);
  if (atOnce && !options.open) throw refusal('open-call-for-now');
  const { stretch, ...schedule } = atOnce ?? readSchedule(options, context);
  const needs = readNeeds(options.needs, place.guildId);
  const { included, without } = readPeople(options, place.organiserId, needs);
  const reach = inRange('reach', options.reach, 1, WIDEST_REACH) ?? USUAL_REACH;
  const strangers = inRange('strangers', options.strangers, 0, MOST_PEOPLE - 1);
  return {
    ...place,
    zone: member.zone,
    what,
    where: readPlace(options.where),
    whereChannel: options.whereChannel,
    ...readSize(options, [place.organiserId, ...included], needs),
    ...schedule,
    when: (options.wholeStretch && stretch) || schedule.when,
    with: included,
    without,
    needs,
    open: options.open || undefined,
    rightNow: atOnce && true,
    roleId: options.roleId,
    reach,
    strangers,
    fill: fillsSeats({ reach, strangers }),
  };
}

export function readTitle(typed: string): string {
  const what = readWords(typed);
  if (!/[^\s\p{Default_Ignorable_Code_Point}]/u.test(what)) throw refusal('request-needs-title');
  return what;
}

export function readPlace(typed = ''): string | undefined {
  return readWords(typed) || undefined;
}

/** Text that the bot will post for a member. AutoMod does not read a bot's messages, so invites are refused here. */
export function readWords(typed: string, longest = LONGEST_TEXT): string {
  if (hasInviteLink(typed)) throw refusal('request-has-invite');
  return clip(oneLine(typed), longest);
}

function readPeople(
  options: PlanOptions,
  organiserId: string,
  needs: Need[] | undefined,
): { included: string[]; without: string[] } {
  const needed = neededIds(needs, 'person');
  const included = [...new Set([...readMentions('with', options.with), ...needed])].filter(
    (id) => id !== organiserId,
  );
  const without = readMentions('without', options.without);
  if (without.includes(organiserId)) throw refusal('request-organiser-left-out');
  if (included.length >= MOST_PEOPLE) throw refusal('request-group-too-large', { most: MOST_PEOPLE });
  for (const userId of included) {
    if (!without.includes(userId)) continue;
    throw refusal(needed.includes(userId) ? 'needs-left-out' : 'request-named-and-left-out', { userId });
  }
  return { included, without };
}

/** The people mentioned in what was typed into an option. Anything else there is refused. */
export function readMentions(option: string, text = ''): string[] {
  const mentions = /<@!?(\d{1,20})>|(?<![\d&#])\b(\d{17,20})\b/g;
  const leftOver = text
    .replace(mentions, ' ')
    .replace(/(?<![@\p{L}\d])(?:and|und|et|y|e)(?![\p{L}\d])|[\s,;+/]+|(?<!@)&/giu, ' ')
    .trim();
  if (/<@&\d+>|@everyone|@here/.test(leftOver)) throw refusal('request-names-role', { option });
  if (leftOver) throw refusal('request-unknown-person', { option, typed: leftOver });
  return [...new Set([...text.matchAll(mentions)].map((match) => match[1] ?? match[2] ?? ''))];
}
