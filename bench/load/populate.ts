import { addFeed } from '../../src/feeds/edit-feeds.ts';
import { FeedFetcher } from '../../src/feeds/feed-fetcher.ts';
import { join } from '../../src/members/join.ts';
import { sampleCalendar } from '../../src/playground/sample/calendar.ts';
import type { Random } from '../../src/playground/sample/random.ts';
import { systemClock as clock } from '../../src/runtime/clock.ts';
import { Communities } from '../../src/servers/communities.ts';
import { Signals } from '../../src/servers/signals.ts';
import type { StandIn } from '../../src/stand-in/discord/stand-in.ts';
import type { Person } from '../../src/stand-in/driver/person.ts';
import { Server } from '../../src/stand-in/driver/server.ts';
import type { FeedServer } from '../../src/stand-in/feed-server.ts';
import type { Store } from '../../src/store/store.ts';

const ZONES = ['Europe/London', 'Europe/Berlin', 'Europe/Helsinki'];
const CLUB_SIZE = 50;
const PARTNERS = 10;
const DISTINCT_CALENDARS = 100;

export interface Size {
  servers: number;
  members: number;
  /** One member in this many has a calendar. */
  calendarEvery: number;
}

export interface Populated {
  server: Server;
  people: Person[];
  /** Whom each person talks to, by index. */
  partners: number[][];
}

/**
 * Fills the stand-in, and the store through the bot's own use cases. Everyone has joined, has the default hours,
 * and has picked ten partners, eight in their club of fifty: about twenty ties each.
 */
export async function populate(
  size: Size,
  where: { discord: StandIn; feeds: FeedServer; store: Store; random: Random },
): Promise<Populated[]> {
  const { discord, store, random } = where;
  const deps = {
    store,
    clock,
    log: console,
    signals: new Signals(() => ({ count: 1, ids: [0] })),
    counting: true,
  };
  const calendars = await readCalendars(where.feeds, random);
  const populated: Populated[] = [];
  for (let index = 0; index < size.servers; index++) {
    const server = new Server(discord, `Server ${index}`);
    const people = Array.from({ length: size.members }, (_, number) => server.addMember(`Member ${number}`));
    const partners = people.map((_, number) => pickPartners(number, size.members, random));
    populated.push({ server, people, partners });
  }

  // Member by member across the servers, so that their writes share commits.
  for (let number = 0; number < size.members; number++) {
    await Promise.all(
      populated.map(async ({ server, people }, index) => {
        const { url, zone, fetched } = calendars[(number + index) % calendars.length];
        await join(deps, server.id, people[number].id, { zone });
        if (number % size.calendarEvery !== 0) return;
        await store.transact((tx) =>
          addFeed(tx, people[number].id, { url, source: 'link' }, fetched, clock.now()),
        );
      }),
    );
  }
  for (const { server, people, partners } of populated) {
    const communities = new Communities({ ...deps, signals: new Signals(() => ({ count: 1, ids: [0] })) });
    await communities.get(server.id);
    const contacts = partners.flatMap((others, number) =>
      others.flatMap((other) => {
        const [a, b, points, at] = [people[number].id, people[other].id, 1 + random.below(20), clock.now()];
        return [
          { from: a, to: b, points, at },
          { from: b, to: a, points, at },
        ];
      }),
    );
    communities.count(server.id, { channelIds: [], contacts, admits: () => true });
    await communities.flush();
  }
  return populated;
}

function pickPartners(number: number, members: number, random: Random): number[] {
  const club = number - (number % CLUB_SIZE);
  const pick = (nth: number): number => (nth < 8 ? club + random.below(CLUB_SIZE) : random.below(members));
  return Array.from({ length: PARTNERS }, (_, nth) => pick(nth)).filter((other) => other !== number);
}

async function readCalendars(feeds: FeedServer, random: Random) {
  const fetcher = new FeedFetcher({ allowHosts: [feeds.host] });
  const calendars = [];
  for (let index = 0; index < DISTINCT_CALENDARS; index++) {
    const zone = ZONES[index % ZONES.length];
    const url = feeds.serve(`calendar-${index}`, sampleCalendar(random, zone, clock.now()));
    calendars.push({ url, zone, fetched: await fetcher.fetchLink(new URL(url), { zone, now: clock.now() }) });
  }
  await fetcher.close();
  return calendars;
}
