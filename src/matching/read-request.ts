import type { Member } from '../members/member.ts';
import { readDuration } from '../phrases/when/duration.ts';
import { readWhen } from '../phrases/when/when.ts';
import { clip, oneLine, quoted } from '../runtime/strings.ts';
import { Refusal } from '../text/refusal.ts';
import { FEWEST_PEOPLE, MOST_PEOPLE, type PlanRequest, WIDEST_REACH } from './request.ts';

/** Discord's limit for the name and the place of a scheduled event, and for the name of a thread. */
export const LONGEST_TEXT = 100;
const DEFAULT_PEOPLE = 4;
const DEFAULT_REACH = 2;

/** The options of `/plan`, as typed. */
export interface PlanOptions {
  what: string;
  people?: number;
  duration?: string;
  when?: string;
  with?: string;
  without?: string;
  roleId?: string;
  reach?: number;
  strangers?: number;
  where?: string;
}

export interface Asker extends Pick<PlanRequest, 'guildId' | 'channelId' | 'organiserId'> {
  member: Member;
  locale: string;
  now: number;
}

/** Checks and reads what was typed, or throws a `Refusal` that says how to mend it. */
export function readRequest(options: PlanOptions, { member, locale, now, ...place }: Asker): PlanRequest {
  const what = clip(oneLine(options.what), LONGEST_TEXT);
  if (!/[^\s\p{Default_Ignorable_Code_Point}]/u.test(what))
    throw new Refusal('Say what the plan is, such as `what: Board games`.');
  const minutes = options.duration?.trim() ? readDuration(options.duration) : undefined;
  const { included, without } = readPeople(options, place.organiserId, member);
  const people =
    inRange('people', options.people, FEWEST_PEOPLE, MOST_PEOPLE) ??
    Math.max(DEFAULT_PEOPLE, included.length + 1);
  if (included.length >= people) {
    const needed = included.length + 1;
    throw new Refusal(
      `You and the people in \`with\` make ${needed}, but the group is for ${people}. Use \`people: ${needed}\` or name fewer.`,
    );
  }
  return {
    ...place,
    zone: member.zone,
    what,
    where: clip(oneLine(options.where ?? ''), LONGEST_TEXT) || undefined,
    people,
    when: readWhen(options.when?.trim() || undefined, { now, zone: member.zone, locale, minutes }),
    with: included,
    without,
    roleId: options.roleId,
    reach: inRange('reach', options.reach, 1, WIDEST_REACH) ?? DEFAULT_REACH,
    strangers: inRange('strangers', options.strangers, 0, MOST_PEOPLE - 1),
  };
}

function readPeople(
  options: PlanOptions,
  organiserId: string,
  member: Member,
): { included: string[]; without: string[] } {
  const included = readMentions('with', options.with).filter((id) => id !== organiserId);
  const without = readMentions('without', options.without);
  if (without.includes(organiserId)) {
    throw new Refusal('You are always part of your own plan. Take your own name out of `without`.');
  }
  if (included.length >= MOST_PEOPLE) {
    throw new Refusal(`A group has at most ${MOST_PEOPLE} people, you included. Name fewer in \`with\`.`);
  }
  for (const id of included) {
    if (without.includes(id))
      throw new Refusal(`<@${id}> is in both \`with\` and \`without\`. Keep just one.`);
    if (member.avoids.includes(id)) {
      throw new Refusal(
        `<@${id}> is on your own avoid list. Take them out of \`with\`, or change it with \`/me avoid\`.`,
      );
    }
  }
  return { included, without };
}

function readMentions(option: string, text = ''): string[] {
  const mentions = /<@!?(\d{1,20})>|(?<![\d&#])\b(\d{17,20})\b/g;
  const leftOver = text
    .replace(mentions, ' ')
    .replace(/\band\b|[\s,;+]+|(?<!@)&/gi, ' ')
    .trim();
  if (/<@&\d+>|@everyone|@here/.test(leftOver)) {
    throw new Refusal(
      `\`${option}\` takes people, not roles. To choose guests from a role, use the \`role\` option.`,
    );
  }
  if (leftOver) {
    throw new Refusal(
      `I cannot tell who ${quoted(leftOver)} is. Type @ and pick each person from Discord's list, such as \`${option}: @Ann @Bo\`.`,
    );
  }
  return [...new Set([...text.matchAll(mentions)].map((match) => match[1] ?? match[2] ?? ''))];
}

function inRange(option: string, value: number | undefined, least: number, most: number): number | undefined {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return value;
  throw new Refusal(
    `\`${option}\` is a whole number from ${least} to ${most}, such as \`${option}: ${least + 1}\`.`,
  );
}
