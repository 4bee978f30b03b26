import { setTimeout as sleep } from 'node:timers/promises';
import type { Random } from '../../src/playground/sample/random.ts';
import type { Person } from '../../src/stand-in/driver/person.ts';
import type { BotReply, Shown } from '../../src/stand-in/driver/shown.ts';
import type { Populated } from './populate.ts';

export const SEND = 'Send invitations';
export const ASK = 'Ask which times work';
export const PICK = 'Pick my times';
export const TIMES_MENU = 'Times that work';
const TICK_MS = 10;
const BETWEEN_GUESTS_MS = 500;
const POSTED_WITHIN_MS = 10_000;
/** One channel takes only five edits in five seconds, so a single server's plans are spread over this many. */
const CHANNELS = 20;

export interface Rates {
  seconds: number;
  messagesPerSecond: number;
  plansPerSecond: number;
}

export interface Timings {
  acknowledgeMs: number[];
  previewMs: number[];
  messages: number;
  /** Previews that proposed a group, rather than explaining why none fits. */
  proposals: number;
  invitations: number;
  /** Those that were asked, answered by everyone and settled. */
  questions: number;
  failures: string[];
}

/**
 * Sends replies and `/plan`s on a fixed schedule, whether or not the bot keeps up. Of every four plans, one is sent
 * and one is asked as a question, and everyone answers. A bot that has no questions sends both.
 */
export async function drive(servers: Populated[], rates: Rates, random: Random): Promise<Timings> {
  const timings: Timings = {
    acknowledgeMs: [],
    previewMs: [],
    messages: 0,
    proposals: 0,
    invitations: 0,
    questions: 0,
    failures: [],
  };
  const timed = async (action: Promise<BotReply>): Promise<BotReply> => {
    const answer = await action;
    timings.acknowledgeMs.push(answer.interaction.acknowledgedInMs);
    return answer;
  };

  const rooms =
    servers.length === 1
      ? Array.from({ length: CHANNELS }, (_, n) => servers[0].server.addChannel(`room-${n}`))
      : [];

  async function plan(number: number): Promise<void> {
    const { server, people } = servers[random.below(servers.length)];
    const organiser = people[random.below(people.length)];
    // Every second plan is posted.
    const room = rooms[Math.floor(number / 2) % CHANNELS] ?? server.general;
    const askedAt = performance.now();
    const what = `Plan ${number}`;
    const preview = await timed(organiser.in(room).run('plan', { what, people: 2 + (number % 9) }));
    timings.previewMs.push(performance.now() - askedAt);
    if (!preview.buttons.some((label) => ['More', 'Discard'].includes(label))) throw new Error(preview.text);
    if (!preview.buttons.includes(SEND)) return;
    timings.proposals++;
    if (number % 2 !== 0) return;

    const asks = number % 4 === 2 && preview.buttons.includes(ASK);
    await timed(organiser.press(preview, asks ? ASK : SEND));
    const post = await soon(`${what} was not posted`, () =>
      room.posts.findLast(({ embeds }) => embeds[0]?.title === what),
    );
    const named = new Set(post.mentions);
    const guests = people.filter((person) => person !== organiser && named.has(person.id));
    await (asks ? pickTimes(post, [organiser, ...guests]) : answer(post, guests));
  }

  async function answer(invitation: Shown, guests: Person[]): Promise<void> {
    for (const [nth, guest] of guests.entries()) {
      await sleep(BETWEEN_GUESTS_MS);
      await timed(guest.press(invitation, nth === 1 ? "Can't make it" : 'Going'));
    }
    timings.invitations++;
  }

  /** Each picks the first time, so that the question can settle, and every second of the others. */
  async function pickTimes(question: Shown, pickers: Person[]): Promise<void> {
    for (const [nth, picker] of pickers.entries()) {
      await sleep(BETWEEN_GUESTS_MS);
      const menu = await timed(picker.press(question, PICK));
      const times = menu.selects.find(({ placeholder }) => placeholder === TIMES_MENU);
      if (!times) throw new Error(menu.text);
      const picks = times.options.filter((_, index) => index === 0 || (index + nth) % 2 === 0);
      const values = picks.map(({ value }) => value);
      await timed(picker.choose(menu, TIMES_MENU, values));
    }
    await soon('A question did not settle', () => question.listed('Going').length > 0);
    timings.questions++;
  }

  function reply(): void {
    const { people, partners } = servers[random.below(servers.length)];
    const from = random.below(people.length);
    const to = partners[from][random.below(partners[from].length)];
    people[from].say({ replyTo: people[to].say({ unheard: true }) });
    timings.messages++;
  }

  const plans: Promise<unknown>[] = [];
  const startedAt = performance.now();
  for (let elapsed = 0; elapsed < rates.seconds; elapsed = (performance.now() - startedAt) / 1000) {
    while (timings.messages < elapsed * rates.messagesPerSecond) reply();
    while (plans.length < elapsed * rates.plansPerSecond) {
      plans.push(plan(plans.length).catch((error: Error) => timings.failures.push(error.message)));
    }
    await sleep(TICK_MS);
  }
  await Promise.all(plans);
  return timings;
}

export async function soon<T>(failure: string, find: () => T): Promise<T> {
  for (const giveUpAt = performance.now() + POSTED_WITHIN_MS; performance.now() < giveUpAt; ) {
    const found = find();
    if (found) return found;
    await sleep(100);
  }
  throw new Error(failure);
}
