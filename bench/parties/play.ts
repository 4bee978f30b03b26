import pLimit from 'p-limit';
import { HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { type Rig, until } from '../in-process.ts';
import type { KINDS, Lives } from './habits.ts';
import { Party } from './party.ts';

const PARTIES_AT_ONCE = 4;
const NO_TIME = /No time suits|there is no time for/;

export interface Scenario {
  button: 'Ask which times work' | 'Send invitations';
  /** How the bot learns the days of an organiser who has no calendar. */
  organiser: 'picks' | 'away dates' | 'untold';
  /** Every second person, counted across the parties, joins and links a true calendar. */
  calendars?: boolean;
  /** The last guest never answers. The organiser then goes ahead with fewer. */
  silent?: boolean;
  /** The day in common may be the day of asking. */
  anyDay?: boolean;
  /** Everyone has hours and a zone of their own, and joins to give them. Every second plan is then no dinner. */
  habits?: keyof typeof KINDS;
  /** With `habits`, the last guest has not joined, so the bot knows neither their zone nor their hours. */
  oneUnknown?: boolean;
}

/** Plays every party on one bot, until it has a time and its answers, or its organiser hears that none suits. */
export async function play(rig: Rig, drawn: Lives[], scenario: Scenario): Promise<Party[]> {
  const parties = await pLimit(PARTIES_AT_ONCE).map(drawn, async (lives, number) => {
    const party = new Party(rig, lives);
    await playOne(party, number, scenario);
    return party;
  });
  // Nobody presses Done, so a question that is no plain yes for all waits two minutes after the last pick.
  await rig.advanceTo(rig.clock.now() + 3 * MINUTE_MS);
  if (scenario.silent) await waitOutSilence(rig, parties);
  await until('every outcome', () => parties.every((party) => party.going.length > 0 || party.post(NO_TIME)));
  await rig.discord.idle();
  return parties;
}

async function playOne(party: Party, number: number, scenario: Scenario): Promise<void> {
  const { organiser, guests } = party;
  const linking = [organiser, ...guests].filter((_, nth) => scenario.calendars && (number + nth) % 2 === 0);
  const known = scenario.habits ? guests.slice(0, scenario.oneUnknown ? -1 : undefined) : [];
  for (const person of new Set([organiser, ...linking, ...known])) await party.join(person);
  for (const person of linking) await party.linkCalendar(person);
  const tells = linking.includes(organiser) ? 'calendar' : scenario.organiser;

  if (tells === 'away dates') await party.enterAwayDates();
  await party.plan(scenario.button, scenario.habits && number % 2 === 1 ? 'Board games' : 'Dinner');
  if (tells === 'picks') await party.pickTimes(organiser);
  for (const guest of scenario.silent ? guests.slice(0, -1) : guests) {
    await (scenario.button === 'Send invitations' ? party.answerInvitation(guest) : party.pickTimes(guest));
  }
}

async function waitOutSilence(rig: Rig, parties: Party[]): Promise<void> {
  const deadlines = parties.map(({ message }) => message.times.at(-1));
  await rig.advanceTo(Math.min(...deadlines) - HOUR_MS);
  await until('the nudges', () => parties.every((party) => party.post(/others are waiting/)));
  await rig.advanceTo(Math.max(...deadlines) + HOUR_MS);
  await until('the deadlines', () => parties.every((party) => party.post(NO_TIME)));
  await pLimit(PARTIES_AT_ONCE).map(parties, async (party) => {
    const notice = party.post(NO_TIME);
    const goAhead = notice.buttons.find((label) => label.startsWith('Go ahead'));
    if (!goAhead) return;
    await party.press(party.organiser, notice, goAhead);
    await until('the invitation', () => party.going.length > 0);
  });
}
