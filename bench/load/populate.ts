import { sampleCalendar } from '../../src/playground/sample/calendar.ts';
import type { Random } from '../../src/playground/sample/random.ts';
import { systemClock as clock } from '../../src/runtime/clock.ts';
import type { StandIn } from '../../src/stand-in/discord/stand-in.ts';
import type { Person } from '../../src/stand-in/driver/person.ts';
import { Server } from '../../src/stand-in/driver/server.ts';
import type { FeedServer } from '../../src/stand-in/feed-server.ts';
import type { StoreAccess } from '../../src/store/open-store.ts';
import type { Checkout } from './checkout.ts';
import { DraftStore } from './draft-store.ts';

const ZONES = ['Europe/London', 'Europe/Berlin', 'Europe/Helsinki'];
const CLUB_SIZE = 50;
const PARTNERS = 10;
const DISTINCT_CALENDARS = 100;

export interface Size {
  servers: number;
  members: number;
  /** One member in this many has a calendar. Without it nobody has, and all are in one zone, so any evening suits them. */
  calendarEvery?: number;
}

export interface Populated {
  server: Server;
  people: Person[];
  /** Whom each person talks to, by index. */
  partners: number[][];
}

/**
 * Fills the stand-in, and the store through the checkout's own use cases. Everyone has joined, has the default hours,
 * and has picked ten partners, eight in their club of fifty: about twenty ties each.
 */
export async function populate(
  size: Size,
  where: { checkout: Checkout; discord: StandIn; feeds: FeedServer; access: StoreAccess; random: Random },
): Promise<Populated[]> {
  const { checkout, discord, random } = where;
  const draft = new DraftStore();
  const signals = () => new checkout.Signals(() => ({ count: 1, ids: [0] }));
  const deps = { store: draft, clock, log: console, signals: signals(), counting: true };
  const calendars = await readCalendars(checkout, where.feeds, random);
  const populated: Populated[] = [];
  for (let index = 0; index < size.servers; index++) {
    const server = new Server(discord, `Server ${index}`);
    const people = Array.from({ length: size.members }, (_, number) => server.addMember(`Member ${number}`));
    const partners = people.map((_, number) => pickPartners(number, size.members, random));
    populated.push({ server, people, partners });

    for (const [number, { id }] of people.entries()) {
      const { url, zone, fetched } = calendars[size.calendarEvery ? (number + index) % calendars.length : 0];
      await checkout.join(deps, server.id, id, { zone });
      const feed = { url, name: 'Calendar', source: 'link' };
      if (size.calendarEvery && number % size.calendarEvery === 0)
        await checkout.addFeed(draft, id, feed, fetched, clock.now());
    }
    const communities = new checkout.Communities({ ...deps, signals: signals() });
    await communities.get(server.id);
    const contacts = contactsAmong(people, partners, random);
    communities.count(server.id, { channelIds: [], contacts, admits: () => true });
    await communities.flush();
  }
  const store = await checkout.openStore(where.access);
  await draft.writeTo(store).finally(() => store.close());
  return populated;
}

function pickPartners(number: number, members: number, random: Random): number[] {
  const club = number - (number % CLUB_SIZE);
  const pick = (nth: number): number => (nth < 8 ? club + random.below(CLUB_SIZE) : random.below(members));
  return Array.from({ length: PARTNERS }, (_, nth) => pick(nth)).filter((other) => other !== number);
}

function contactsAmong(people: Person[], partners: number[][], random: Random) {
  return partners.flatMap((others, number) =>
    others.flatMap((other) => {
      const [a, b, points, at] = [people[number].id, people[other].id, 1 + random.below(20), clock.now()];
      return [
        { from: a, to: b, points, at },
        { from: b, to: a, points, at },
      ];
    }),
  );
}

async function readCalendars(checkout: Checkout, feeds: FeedServer, random: Random) {
  const links = Array.from({ length: DISTINCT_CALENDARS }, (_, index) => {
    const zone = ZONES[index % ZONES.length];
    return { zone, url: feeds.serve(`calendar-${index}`, sampleCalendar(random, zone, clock.now())) };
  });
  const fetched = await checkout.fetchLinks(links, clock.now());
  return links.map((link, index) => ({ ...link, fetched: fetched[index] }));
}
