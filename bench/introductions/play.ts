import { Conversation } from '../../src/closeness/conversation.ts';
import { splitLimits } from '../../src/matching/solver-queue.ts';
import { splitting } from '../../src/matching/solver-worker.ts';
import type { Plan } from '../../src/plans/model/plan.ts';
import { savePicks } from '../../src/plans/use-cases/picking.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { startIntroductions } from '../../src/series/use-cases/introductions.ts';
import { CHANNEL_ID, GUILD_ID } from '../../test/support/circle/fake-server.ts';
import { Circle } from '../../test/support/circle.ts';
import type { Logged } from '../first-days/log.ts';
import type { Round, Takers } from './rounds.ts';

export interface Played extends Round {
  groups: string[][];
}

/** Starts introductions, and lets the log and the series run on. It uses the bot's use cases, without Discord. */
export async function play(log: Logged[], takers: Takers, startAt: number, count: number): Promise<Played[]> {
  const server = new LoggedCircle(startAt, log, takers);
  await server.add('Admin');
  const place = {
    guildId: GUILD_ID,
    channelId: CHANNEL_ID,
    organiserId: 'Admin',
    zone: 'UTC',
    what: 'Introductions',
  };
  let question = await server.act((deps) => startIntroductions(deps, place));
  const rounds: Played[] = [];
  while (rounds.length < count) {
    rounds.push(await server.playRound(question));
    console.error(`Round ${rounds.length}: ${rounds.at(-1).picks.size} answered.`);
    while (server.latest(question).id === question.id) await server.liveADay();
    question = server.latest(question);
  }
  return rounds;
}

class LoggedCircle extends Circle {
  readonly #log: Logged[];
  readonly #takers: Takers;
  readonly #conversations = new Map<string, Conversation>();

  constructor(now: number, log: Logged[], takers: Takers) {
    super(now);
    this.#log = log;
    this.#takers = takers;
    // The bot's own number of steps, with time enough that the machine's speed has no say.
    this.deps.solver.split = async (_guildId, task) =>
      splitting({ ...task, ...splitLimits(task.request), timeLimitMs: 600_000 });
  }

  /** Regulars join Convene before their first round. The others answer without joining. */
  async playRound(question: Plan): Promise<Played> {
    const starts = this.starts(question);
    const round = this.#takers.answer(this.now, starts.length);
    for (const name of round.picks.keys())
      if (!this.server.members.has(name)) await this.add(name, { joined: this.#takers.regulars.has(name) });
    const answer = ([name, places]: [string, number[]]): Promise<Plan> =>
      savePicks(this.deps, question.id, this.presser(name), {
        menu: question.timing.questionsAsked,
        starts: places.map((place) => starts[place]),
        works: 'yes',
      });
    await Promise.all([...round.picks].map(answer));

    const knownIds = new Set(this.agenda.map(({ id }) => id));
    while (!this.plan(question).ended) await this.liveADay();
    const made = this.plans().filter(({ id, details }) => details.groupNumber && !knownIds.has(id));
    return { ...round, groups: made.map((plan) => this.lists(plan).going) };
  }

  /** The day's messages are counted as the bot would count them: between people who have joined. */
  async liveADay(): Promise<void> {
    const from = this.now;
    await this.advance(DAY_MS);
    await this.deps.communities.get(GUILD_ID);
    for (const message of this.#log.filter(({ at }) => at >= from && at < this.now)) {
      const { channel, repliedTo, mentioned } = message;
      if (!this.#conversations.has(channel)) this.#conversations.set(channel, new Conversation());
      const addressed = repliedTo !== undefined || mentioned.length > 0;
      const contacts = this.#conversations.get(channel).hear({ ...message, addressed });
      this.deps.communities.count(GUILD_ID, { channelIds: [channel], contacts, admits: () => true });
    }
  }
}
