// Plans that are as large as a plan can be, for people who do not exist.
import { LONGEST_TEXT } from '../../matching/read-request.ts';
import { MOST_AT_OPEN_CALL, MOST_PEOPLE } from '../../matching/request.ts';
import { type Blueprint, newPlan, newQuestion } from '../../plans/actions/new-plan.ts';
import type { Grouping } from '../../plans/model/groups.ts';
import type { AskingPlan, FixedPlan } from '../../plans/model/plan.ts';
import type { Guest, Standing } from '../../plans/model/roster.ts';
import { newId } from '../../plans/storage/preview.ts';
import { LONGEST_NOTE } from '../../plans/use-cases/editing.ts';
import { DAY_MS, HOUR_MS } from '../../runtime/clock.ts';

/** Ids hold the time at which they were made. Discord will not reach this one until 2082. */
const FIRST_MADE_UP_ID = 9_000_000_000_000_000_000n;

export interface Setting {
  guildId: string;
  channelId: string;
  now: number;
}

export function madeUpId(number: number): string {
  return String(FIRST_MADE_UP_ID + BigInt(number));
}

export function madeUpIds(count: number, from = 0): string[] {
  return Array.from({ length: count }, (_, index) => madeUpId(from + index));
}

/** An asterisk has to be escaped, and so takes twice the room. */
function longest(length: number): string {
  return 'Convene selftest '.padEnd(length, '*');
}

function blueprint({ guildId, channelId }: Setting, standings: Standing[], isOpen: boolean): Blueprint {
  const origin = isOpen ? 'came-forward' : 'named';
  const seats = isOpen ? MOST_AT_OPEN_CALL : MOST_PEOPLE;
  const words = { what: longest(LONGEST_TEXT), where: longest(LONGEST_TEXT), note: longest(LONGEST_NOTE) };
  return {
    id: newId(),
    details: { guildId, channelId, organiserId: madeUpId(0), zone: 'UTC', reminder: 'hour', ...words },
    roster: {
      seats,
      atLeast: seats,
      keptFilled: 1,
      isOpen,
      needs: madeUpIds(MOST_PEOPLE, 1000).map((id) => ({ kind: 'role', id, count: 1 })),
      criteria: { without: [], reach: 1, roleId: madeUpId(1000) },
      guests: standings.map((standing, index): Guest => ({ userId: madeUpId(index), origin, standing })),
    },
    length: { minutes: 90 },
    privateThread: false,
  };
}

/** Every list of an invitation has people in it. */
function everyStanding(seats: number): Standing[] {
  const answers = ['going', 'maybe', undefined] as const;
  const others: Standing[] = [
    { kind: 'waiting', answer: 'going' },
    { kind: 'requesting' },
    { kind: 'out', why: 'declined' },
  ];
  return [
    ...Array.from(
      { length: seats },
      (_, index): Standing => ({ kind: 'seated', answer: answers[index % answers.length] }),
    ),
    ...others.flatMap((standing) => Array.from({ length: MOST_PEOPLE }, () => standing)),
  ];
}

/** The smallest groups have the most headings. */
function pairs(people: number): Grouping {
  const groups = Array.from({ length: Math.floor(people / 2) }, (_, index) => ({
    userIds: madeUpIds(2, 2 * index),
  }));
  return { sizes: [2, 2], mix: false, groups, unseatedIds: [], signUpsDigest: '' };
}

function nextWeek({ now }: Setting): number {
  return Math.floor(now / HOUR_MS) * HOUR_MS + 7 * DAY_MS;
}

export function largestPlan(setting: Setting, { isOpen = false } = {}): FixedPlan {
  const standings = everyStanding(isOpen ? MOST_AT_OPEN_CALL : MOST_PEOPLE);
  const plan = newPlan(blueprint(setting, standings, isOpen), nextWeek(setting), setting.now);
  return {
    ...plan,
    roster: { ...plan.roster, grouping: pairs(plan.roster.seats) },
    delivery: { ...plan.delivery, wasOn: true, invitation: { kind: 'posted', id: madeUpId(0) } },
    round: {
      seriesId: plan.id,
      every: 'fortnight',
      asks: true,
      organiserId: plan.details.organiserId,
      regularIds: [],
      state: { kind: 'running' },
      isLatest: true,
    },
  };
}

export function largestQuestion(setting: Setting): AskingPlan {
  const standings = Array.from({ length: MOST_PEOPLE }, (): Standing => ({ kind: 'seated' }));
  const starts = Array.from({ length: 7 }, (_, day) => nextWeek(setting) + day * DAY_MS);
  return newQuestion(blueprint(setting, standings, false), { starts, organiserHosts: true }, setting.now);
}
