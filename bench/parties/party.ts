import { DAY_MS, SECOND_MS } from '../../src/runtime/clock.ts';
import type { Person } from '../../src/stand-in/driver/person.ts';
import { Server } from '../../src/stand-in/driver/server.ts';
import type { Shown } from '../../src/stand-in/driver/shown.ts';
import { busyCalendar } from '../../test/support/busy-calendar.ts';
import { type Rig, until } from '../in-process.ts';
import { DAYS } from './free-days.ts';
import { DAY_ZERO, isFree, type Lives, typedHabits } from './habits.ts';

const TIMES_MENU = 'Times that work';

/** Simulated people on a server of their own, who answer truthfully. Only the organiser has joined at first. */
export class Party {
  readonly organiser: Person;
  readonly guests: Person[];
  /** Commands, presses and picks, from `/plan` on and for away dates. */
  readonly actions = { organiser: 0, guests: 0 };
  /** Somebody's menu lacked the time that the preview showed. */
  lackedPreview = false;
  readonly #rig: Rig;
  readonly #server: Server;
  readonly #people: Person[];
  readonly #lives: Lives;
  #previewed: number | undefined;

  constructor(rig: Rig, lives: Lives) {
    this.#rig = rig;
    this.#lives = lives;
    this.#server = new Server(rig.discord, 'Party');
    this.#people = lives.freeDays.map((_, number) => this.#server.addMember(`Person ${number}`));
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
    const habits = this.#lives.habits?.[this.#people.indexOf(person)];
    await person.run('join', habits ? typedHabits(habits) : { timezone: 'UTC', hours: 'daily 08:00-23:00' });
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

  async plan(button: string, what: string): Promise<void> {
    const preview = await this.#count(this.organiser).run('plan', { what, with: this.guests });
    [this.#previewed] = preview.times;
    await this.press(this.organiser, preview, button);
    await until('the post', () => this.message !== undefined);
  }

  press(person: Person, message: Shown, label: string): Promise<Shown> {
    return this.#count(person).press(message, label);
  }

  async pickTimes(person: Person): Promise<void> {
    const menu = await this.press(person, this.message, 'Pick my times');
    const offered = menu.selects
      .find(({ placeholder }) => placeholder === TIMES_MENU)
      .options.map(({ value }) => value);
    if (this.#previewed && !offered.includes(String(this.#previewed / SECOND_MS))) this.lackedPreview = true;
    const picks = offered.filter((value) => this.#isFree(person, Number(value) * SECOND_MS));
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
    return isFree(this.#lives, this.#people.indexOf(person), time);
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
