import { setTimeout as sleep } from 'node:timers/promises';
import type { Random } from '../../src/playground/sample/random.ts';
import type { BotReply } from '../../src/stand-in/driver/shown.ts';
import type { Populated } from './populate.ts';

const TICK_MS = 10;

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
  failures: string[];
}

/** Sends replies and `/plan`s on a fixed schedule, whether or not the bot keeps up. Every fourth plan is sent and answered. */
export async function drive(servers: Populated[], rates: Rates, random: Random): Promise<Timings> {
  const timings: Timings = { acknowledgeMs: [], previewMs: [], messages: 0, proposals: 0, failures: [] };
  const timed = async (action: Promise<BotReply>): Promise<BotReply> => {
    const answer = await action;
    timings.acknowledgeMs.push(answer.interaction.acknowledgedInMs);
    return answer;
  };

  async function plan(number: number): Promise<void> {
    const { server, people } = servers[random.below(servers.length)];
    const organiser = people[random.below(people.length)];
    const askedAt = performance.now();
    const what = `Plan ${number}`;
    const preview = await timed(organiser.run('plan', { what, people: 2 + (number % 9) }));
    timings.previewMs.push(performance.now() - askedAt);
    if (!preview.buttons.some((label) => ['More', 'Discard'].includes(label))) throw new Error(preview.text);
    if (!preview.buttons.includes('Send invitations')) return;
    timings.proposals++;
    if (number % 4 !== 0) return;
    await timed(organiser.press(preview, 'Send invitations'));
    const invitation = server.general.posts.find(({ embeds }) => embeds[0]?.title === what);
    for (const [nth, id] of (invitation?.listed('Not answered') ?? []).entries()) {
      await sleep(500);
      await timed(
        people.find((person) => person.id === id).press(invitation, nth === 1 ? "Can't make it" : 'Going'),
      );
    }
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
