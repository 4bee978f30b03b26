import { DAY_MS, HOUR_MS, SECOND_MS } from '../../src/runtime/clock.ts';
import type { Person } from '../../src/stand-in/driver/person.ts';
import { Server } from '../../src/stand-in/driver/server.ts';
import type { Shown } from '../../src/stand-in/driver/shown.ts';
import { busyCalendar } from '../../test/support/busy-calendar.ts';
import { type Rig, until } from '../in-process.ts';
import { DAYS, type FreeDays } from './free-days.ts';

const DAY_ZERO = Date.parse('2027-03-01T00:00Z');
/** A Monday morning. */
export const ASKED_AT = DAY_ZERO + 9 * HOUR_MS;
const TIMES_MENU = 'Times that work';

/** Simulated people on a server of their own, who answer truthfully. Only the organiser has joined at first. */
export class Party {
  readonly organiser: Person;
  readonly guests: Person[];
  /** Commands, presses and picks, from `/plan` on and for away dates. */
  readonly actions = { organiser: 0, guests: 0 };
  readonly #rig: Rig;
  readonly #server: Server;
  readonly #people: Person[];
  readonly #freeDays: FreeDays;

  constructor(rig: Rig, freeDays: FreeDays) {
    this.#rig = rig;
    this.#freeDays = freeDays;
    this.#server = new Server(rig.discord, 'Party');
    this.#people = freeDays.map((_, number) => this.#server.addMember(`Person ${number}`));
    [this.organiser, ...this.guests] = this.#people;
  }

  /** The question, or the invitation. */
  get message(): Shown | undefined {
    return this.#server.general.posts.find(({ embeds }) => embeds.length > 0);
  }

  get going(): Person[] {
    return this.#people.filter(({ id }) => this.message.listed('Going').includes(id));
  }

  /** Those listed as going who are really free that day. */
  get coming(): Person[] {
    return this.going.filter((person) => this.#isFree(person, this.message.times[0]));
  }

  get guestPings(): number {
    const pinged = this.#server.general.posts.flatMap((post) => post.pinged);
    return pinged.filter((id) => id !== this.organiser.id).length;
  }

  post(pattern: RegExp): Shown | undefined {
    return this.#server.general.posts.find(({ content }) => pattern.test(content));
  }

  async join(person: Person): Promise<void> {
    await person.run('join', { timezone: 'UTC', hours: 'daily 08:00-23:00' });
  }

  async linkCalendar(person: Person): Promise<void> {
    const busy = this.#busySpells(person).map(
      ([first, last]) => [startOf(first), startOf(last + 1)] as const,
    );
    const url = this.#rig.feeds.serve(person.id, busyCalendar(busy));
    await person.submit(await person.run('calendar link'), url);
  }

  async enterAwayDates(): Promise<void> {
    for (const spell of this.#busySpells(this.organiser)) {
      const dates = spell.map((day) => new Date(startOf(day)).toISOString().slice(0, 10)).join(' to ');
      const { text } = await this.#count(this.organiser).run('me away', { dates });
      if (!text.includes('\n- ')) throw new Error(text);
    }
  }

  async plan(button: string): Promise<void> {
    const preview = await this.#count(this.organiser).run('plan', { what: 'Dinner', with: this.guests });
    await this.press(this.organiser, preview, button);
    await until('the post', () => this.message !== undefined);
  }

  press(person: Person, message: Shown, label: string): Promise<Shown> {
    return this.#count(person).press(message, label);
  }

  async pickTimes(person: Person): Promise<void> {
    const menu = await this.press(person, this.message, 'Pick my times');
    const picks = menu.selects
      .find(({ placeholder }) => placeholder === TIMES_MENU)
      .options.map(({ value }) => value)
      .filter((value) => this.#isFree(person, Number(value) * SECOND_MS));
    if (picks.length > 0) await this.#count(person).choose(menu, TIMES_MENU, picks);
    else await this.press(person, menu, 'None of these');
  }

  async answerInvitation(guest: Person): Promise<void> {
    const label = this.#isFree(guest, this.message.times[0]) ? 'Going' : "Can't make it";
    await this.press(guest, this.message, label);
  }

  #count(person: Person): Person {
    this.actions[person === this.organiser ? 'organiser' : 'guests']++;
    return person;
  }

  #isFree(person: Person, time: number): boolean {
    const day = Math.floor((time - DAY_ZERO) / DAY_MS);
    if (!(day >= 0 && day < DAYS)) throw new Error(`The bot offered day ${day}, which is not simulated.`);
    return this.#freeDays[this.#people.indexOf(person)][day];
  }

  /** The first and last day of each run of busy days. */
  #busySpells(person: Person): [number, number][] {
    const spells: [number, number][] = [];
    for (let day = 0; day < DAYS; day++) {
      if (this.#isFree(person, startOf(day))) continue;
      const latest = spells.at(-1);
      if (latest?.[1] === day - 1) latest[1] = day;
      else spells.push([day, day]);
    }
    return spells;
  }
}

function startOf(day: number): number {
  return DAY_ZERO + day * DAY_MS;
}
