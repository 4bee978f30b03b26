import type { Feeds } from '../../../src/feeds/feeds.ts';
import type { SolverTask, SplitTask } from '../../../src/matching/solver-worker.ts';
import solution, { splitting } from '../../../src/matching/solver-worker.ts';
import { CHORES, dueTimes } from '../../../src/plans/actions/due.ts';
import type { Plan } from '../../../src/plans/model/plan.ts';
import type { AgendaEntry } from '../../../src/plans/storage/agenda.ts';
import { agendaRecord } from '../../../src/plans/storage/agenda.ts';
import { planRecord } from '../../../src/plans/storage/plan-record.ts';
import { unlessGone } from '../../../src/plans/storage/plan-store.ts';
import { deletePreview } from '../../../src/plans/storage/preview.ts';
import type { PlanningDeps } from '../../../src/plans/use-cases/changing.ts';
import type { ChoreRunnerOptions } from '../../../src/plans/use-cases/chore-runner.ts';
import type { PrivacyDeps } from '../../../src/privacy/deps.ts';
import { leaveServer } from '../../../src/privacy/erase-member.ts';
import type { Clock } from '../../../src/runtime/clock.ts';
import type { Interval } from '../../../src/runtime/interval.ts';
import { merge } from '../../../src/runtime/interval.ts';
import { KeyedQueue } from '../../../src/runtime/keyed-queue.ts';
import { choresWithoutDiscord } from '../../../src/series/use-cases/chores.ts';
import { tendSeries } from '../../../src/series/use-cases/rounds.ts';
import { Communities } from '../../../src/servers/communities.ts';
import { Signals } from '../../../src/servers/signals.ts';
import { FakeChannel } from './fake-channel.ts';
import { FakeServer, GUILD_ID } from './fake-server.ts';
import { MemoryStore } from './memory-store.ts';

/** Far more than any real run of chores. */
const MOST_CHORES = 300;
/** No search here comes near this, so no result depends on the speed of the machine. */
const SEARCH_LIMITS = { timeLimitMs: 600_000 };

export type BotDeps = PlanningDeps & PrivacyDeps;

/** The bot without Discord. Its clock stands still until it is moved, and a chore that fails fails the test. */
export class Bot {
  now: number;
  readonly store = new MemoryStore();
  readonly server = new FakeServer();
  /** By name: the busy times of those who have a calendar. */
  readonly calendars = new Map<string, Interval[]>();
  readonly channel: FakeChannel;
  readonly deps: BotDeps;
  readonly #chores: ChoreRunnerOptions['chores'];
  readonly #tending = new KeyedQueue();

  constructor(now: number) {
    this.now = now;
    const clock: Clock = { now: () => this.now, uptime: () => this.now, after: () => () => {} };
    const signals = new Signals(() => ({ count: 1, ids: [0] }));
    const log = { debug() {}, info() {}, warn() {}, error() {} };
    const basics = { store: this.store, clock, signals };
    const solver = {
      ask: async (_guildId: string, task: SolverTask) => solution({ ...task, ...SEARCH_LIMITS }),
      split: async (_guildId: string, task: Pick<SplitTask, 'network' | 'request'>) =>
        splitting({ steps: 20_000, ...task, ...SEARCH_LIMITS }),
    };
    this.deps = {
      ...basics,
      communities: new Communities({ ...basics, log, counting: true }),
      feeds: this.#feeds() as Feeds,
      directory: this.server,
      solver,
      choreRunner: { tend: (_guildId, planId) => this.#tending.run(planId, () => this.#tend(planId)) },
    };
    this.channel = new FakeChannel(this.deps);
    this.#chores = { ...choresWithoutDiscord(this.deps), ...this.channel.chores };
  }

  /** Every entry of the agenda, read without waiting. */
  get agenda(): AgendaEntry[] {
    const agenda = this.store.peek(agendaRecord, GUILD_ID) ?? [];
    if (typeof agenda !== 'number') return agenda;
    return [...this.store.records].flatMap(([key, json]) =>
      key.startsWith('agenda-page ') ? JSON.parse(json) : [],
    );
  }

  /** When the agenda next needs attention. */
  get nextDueAt(): number {
    return Math.min(...this.agenda.map(({ dueAt }) => dueAt));
  }

  /** Does everything that is due now, and erases those who have turned out to have left. */
  async runDue(): Promise<void> {
    for (let turn = 0; turn < MOST_CHORES; turn++) {
      const [goneId] = this.server.foundGone;
      const entry = this.agenda.find(({ dueAt }) => dueAt <= this.now);
      if (goneId !== undefined) {
        this.server.foundGone.delete(goneId);
        await leaveServer(this.deps, GUILD_ID, goneId);
      } else if (!entry) return;
      else if (entry.kind === 'plan') await this.deps.choreRunner.tend(GUILD_ID, entry.id);
      else if (entry.kind === 'series') await tendSeries(this.deps, GUILD_ID, entry.id);
      else await deletePreview(this.deps, GUILD_ID, entry.id);
    }
    throw new Error('The agenda still has something due after many turns');
  }

  /** Moves the clock on to `instant`, stopping wherever something falls due. */
  async advanceTo(instant: number): Promise<void> {
    do {
      this.now = Math.max(this.now, Math.min(instant, this.nextDueAt));
      await this.runDue();
    } while (this.now < instant);
  }

  advance(ms: number): Promise<void> {
    return this.advanceTo(this.now + ms);
  }

  async #tend(planId: string): Promise<Plan | undefined> {
    let chore: (typeof CHORES)[number] | undefined;
    for (let done = 0; done < MOST_CHORES; done++) {
      const plan = this.store.peek(planRecord, planId);
      if (!plan) return undefined;
      const due = dueTimes(plan);
      chore = CHORES.find((name) => due[name] <= this.now);
      if (!chore) return plan;
      await this.#chores[chore](plan).catch(unlessGone);
    }
    throw new Error(`The chore ${chore} is still due after many were done`);
  }

  #feeds(): Pick<Feeds, 'busyOf' | 'refreshStale' | 'erase' | 'describe'> {
    const busyOf = (name: string) => ({ busy: merge(this.calendars.get(name) ?? []), confirmed: true });
    return {
      busyOf: async (names) =>
        new Map(names.filter((name) => this.calendars.has(name)).map((name) => [name, busyOf(name)])),
      refreshStale: async () => false,
      erase: async (name) => void this.calendars.delete(name),
      describe: async () => [],
    };
  }
}
