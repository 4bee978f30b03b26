import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../runtime/clock.ts';
import type { MovableClock } from '../../runtime/movable-clock.ts';
import type { StandIn } from '../../stand-in/discord/stand-in.ts';
import type { Person } from '../../stand-in/driver/person.ts';
import type { Room } from '../../stand-in/driver/room.ts';
import { Server, type ServerOptions } from '../../stand-in/driver/server.ts';
import type { FeedServer } from '../../stand-in/feed-server.ts';
import { sampleCalendar } from './calendar.ts';
import { type Club, HOURS, SMALL_TALK } from './clubs.ts';
import { Random } from './random.ts';

export const HISTORY_DAYS = 21;
const REACTIONS = ['👍', '😄', '❤️', '🎉'];

export interface Resident {
  person: Person;
  zone: string;
  club: string;
}

interface Gathering {
  people: Person[];
  chats: string[][];
  room: Room;
  voice: Room;
}

/** A server of fictional people. All that the bot knows of them, it learns from their commands and their chat. */
export class SampleCommunity {
  readonly server: Server;
  /** The first is an admin. */
  readonly residents: Resident[] = [];
  readonly #gatherings: Gathering[] = [];
  readonly #random = new Random(2027);
  readonly #discord: StandIn;
  readonly #clock: MovableClock;

  constructor(discord: StandIn, clock: MovableClock, clubs: readonly Club[], options?: ServerOptions) {
    this.#discord = discord;
    this.#clock = clock;
    this.server = new Server(discord, 'The Common Room', options);
    for (const club of clubs) this.#found(club);
  }

  /** Has everyone join the bot. They take turns: all at once, a busy machine misses Discord's deadline. */
  async join(): Promise<void> {
    for (const [index, { person, zone }] of this.residents.entries()) {
      await person.run('join', { timezone: zone, hours: HOURS[index % HOURS.length] });
    }
  }

  /** Plays the community's chat for the weeks until `today`. */
  async liveUntil(today: () => number): Promise<void> {
    for (let day = 0; day < HISTORY_DAYS; day++) {
      await this.#skipTo(today() - (HISTORY_DAYS - day - 1) * DAY_MS - 3 * HOUR_MS);
      await this.#spendEvening(day);
    }
    await this.#skipTo(today());
  }

  /** One in four links a calendar. As on a real server, most times are then a guess, and worth asking about. */
  async linkCalendars(feeds: FeedServer): Promise<void> {
    const owners = this.residents.filter((_, index) => index % 4 === 0);
    for (const { person, zone } of owners) {
      const url = feeds.serve(person.name, sampleCalendar(this.#random, zone, this.#clock.now()));
      await person.submit(await person.run('calendar link'), url);
    }
  }

  #found({ name, channel, people, chats }: Club): void {
    const role = this.server.addRole(name);
    const members = Object.entries(people).flatMap(([zone, names]) =>
      names.map((firstName) => {
        const locale = zone.startsWith('America/') ? 'en-US' : 'en-GB';
        const admin = this.residents.length === 0;
        const person = this.server.addMember(firstName, { roles: [role], locale, admin });
        this.residents.push({ person, zone, club: name });
        return person;
      }),
    );
    const room = this.server.addChannel(channel);
    this.#gatherings.push({
      people: members,
      chats,
      room,
      voice: this.server.addChannel(name, { type: 'voice' }),
    });
  }

  async #spendEvening(day: number): Promise<void> {
    const random = this.#random;
    const inVoice: Person[] = [];
    for (const { people, chats, room, voice } of this.#gatherings) {
      // The keen half of a club talks more than the rest, so that some ties are closer than others.
      const keen = people.slice(0, Math.ceil(people.length / 2));
      this.#chat(room, random.some(people, 3), chats[(2 * day) % chats.length]);
      this.#chat(
        room,
        [...random.some(keen, 2), ...random.some(people.slice(keen.length), 1)],
        chats[(2 * day + 1) % chats.length],
      );
      for (const person of random.oneIn(4) ? random.some(people, 4) : []) {
        person.joinVoice(voice);
        inVoice.push(person);
      }
    }
    const envoys = this.#gatherings.flatMap(({ people }) => people.slice(0, 3));
    this.#chat(this.server.general, random.some(envoys, 3), SMALL_TALK[day % SMALL_TALK.length]);
    await this.#skipTo(this.#clock.now() + (30 + random.below(60)) * MINUTE_MS);
    for (const person of inVoice) person.leaveVoice();
  }

  /** Each speaker replies to the previous one, who reacts to that reply. */
  #chat(room: Room, [first, ...others]: Person[], [opening, ...answers]: string[] = []): void {
    if (!first) return;
    let [author, message] = [first, first.say({ text: opening, in: room })];
    for (const [turn, speaker] of others.entries()) {
      message = speaker.say({ text: answers[turn], replyTo: message });
      if (!this.#random.oneIn(3)) author.react(message, this.#random.some(REACTIONS, 1).join());
      author = speaker;
    }
  }

  async #skipTo(time: number): Promise<void> {
    await this.#discord.gateway.delivered();
    this.#clock.advance(Math.max(0, time - this.#clock.now()));
  }
}
