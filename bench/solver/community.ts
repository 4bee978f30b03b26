import type { NetworkInput, SlotRange } from '../../src/solver/index.ts';

export type Edge = [a: number, b: number, distance: number];

/** A seeded source of numbers from 0 up to 1: a Weyl sequence put through an integer hash. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const stirred = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((stirred ^ (stirred >>> 15)) >>> 0) / 2 ** 32;
  };
}

export interface CommunityShape {
  people: number;
  /** The mean number of acquaintances, roughly. */
  degree: number;
  days: number;
  slotsPerDay: number;
  /** The most appointments that anyone has in a day. */
  appointments: number;
  seed: number;
  /** Loose rooms, in which a few talkative people meet nearly everyone, take the place of clubs. */
  crowded?: boolean;
}

/** People in overlapping clubs, with close ties inside a club and loose ones outside, and lives around a job. */
export function community(shape: CommunityShape): NetworkInput & { edges: Edge[]; free: SlotRange[][] } {
  const edges = (shape.crowded ? roomEdges : clubEdges)(shape, seededRandom(shape.seed));
  const free = Array.from({ length: shape.people }, (_, person) =>
    freeTime(shape, seededRandom(shape.seed * 1_000_003 + person)),
  );
  return { people: shape.people, edges, slots: shape.days * shape.slotsPerDay, free };
}

function clubEdges({ people, degree }: CommunityShape, random: () => number): Edge[] {
  const edges = new Map<number, Edge>();
  const meet = (a: number, b: number, meetings: number): void => {
    const distance = 100 / (1 + Math.log2(1 + meetings));
    if (a !== b) edges.set(Math.min(a, b) * people + Math.max(a, b), [a, b, distance]);
  };
  const anyone = (): number => Math.floor(random() * people);
  while (edges.size < 0.1 * people * degree) meet(anyone(), anyone(), 1 + 2 * random());
  while (edges.size < 0.5 * people * degree) {
    // Clubs draw from one stretch of the numbering, so that they overlap as real circles do.
    const centre = anyone();
    const local = (): number => (centre + Math.floor(random() * 3 * degree)) % people;
    const club = Array.from({ length: 4 + Math.floor(random() ** 2 * degree) }, local);
    const cohesion = 0.3 + 0.5 * random();
    club.forEach((a, place) => {
      for (const b of club.slice(0, place)) if (random() < cohesion) meet(a, b, 300 ** (random() ** 2));
    });
  }
  return [...edges.values()];
}

function roomEdges({ people, degree }: CommunityShape, random: () => number): Edge[] {
  const edges = new Map<number, Edge>();
  const talker = (): number => Math.floor(people * random() ** 1.6);
  while (edges.size < 0.5 * people * degree) {
    const room = [...new Set(Array.from({ length: 6 + Math.floor(random() ** 2 * degree) }, talker))];
    const cohesion = 0.2 + 0.4 * random();
    room.forEach((a, place) => {
      for (const b of room.slice(0, place)) {
        const distance = Math.round(100 / (1 + Math.log2(1 + 20 * random() ** 2)));
        if (random() < cohesion) edges.set(Math.min(a, b) * people + Math.max(a, b), [a, b, distance]);
      }
    });
  }
  return [...edges.values()];
}

function freeTime({ days, slotsPerDay, appointments }: CommunityShape, random: () => number): SlotRange[] {
  const ranges: SlotRange[] = [];
  const evening = 17 + 2 * random();
  const bedtime = 22 + 2 * random();
  for (let day = 0; day < days; day++) {
    const slot = (hour: number): number => Math.round((day + hour / 24) * slotsPerDay);
    const begins = Array.from({ length: Math.round(random() * appointments) }, () => 9 + 14 * random());
    let from = day % 7 < 5 ? evening : 9 + 3 * random();
    for (const begin of [...begins.sort((a, b) => a - b), bedtime]) {
      if (slot(from) < slot(Math.min(begin, bedtime)))
        ranges.push([slot(from), slot(Math.min(begin, bedtime))]);
      from = Math.max(from, begin + 0.5 + 2 * random());
    }
  }
  return ranges;
}
