// One community, the steps that are played in it, and the checks after each.

import { memberRecord } from '../../../src/members/member.ts';
import type { Plan } from '../../../src/plans/model/plan.ts';
import { planRecord } from '../../../src/plans/storage/plan-record.ts';
import { SECOND_MS } from '../../../src/runtime/clock.ts';
import type { Series } from '../../../src/series/model/series.ts';
import { seriesRecord } from '../../../src/series/storage/series-record.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import type { Circle } from '../circle.ts';
import type { Rota, Scene, Step } from './actions/action.ts';
import type { ActionName } from './actions/all.ts';
import { ACTIONS } from './actions/all.ts';
import { checkCompany } from './checks/company.ts';
import { checkGroups } from './checks/groups.ts';
import { checkHearing } from './checks/hearing.ts';
import { pingCheck } from './checks/pings.ts';
import { checkNotices, checkQuestions, checkRegulars } from './checks/promises.ts';
import { checkAgenda, erasureCheck } from './checks/records.ts';
import { checkRotas } from './checks/rotas.ts';
import { checkBeingOn, checkSeats, checkWaitingList } from './checks/seats.ts';
import { subscriptionCheck } from './checks/subscriptions.ts';
import { someCommunity } from './community.ts';
import { Dice } from './dice.ts';
import type { Act, Check, Touched } from './moment.ts';
import { Watched } from './moment.ts';
import type { Tally } from './tally.ts';

/** A check has found something wrong. */
export class Violation extends Error {
  override readonly name = 'Violation';
}

export class Play {
  readonly circle: Circle;
  readonly names: readonly string[];
  /** A line for each step that was played. */
  readonly story: string[] = [];
  /** By plan id. */
  readonly labels = new Map<string, string>();
  readonly #plans = new Watched<Plan>(planRecord);
  readonly #series = new Watched<Series>(seriesRecord);
  #rotas: Rota[] = [];
  readonly #tally: Tally | undefined;
  readonly #checks: Record<string, Check> = {
    seats: checkSeats,
    'waiting list': checkWaitingList,
    'being on': checkBeingOn,
    hearing: checkHearing,
    company: checkCompany,
    agenda: checkAgenda,
    erasure: erasureCheck(),
    pings: pingCheck(),
    groups: checkGroups,
    notices: checkNotices,
    questions: checkQuestions,
    regulars: checkRegulars,
    rotas: checkRotas,
    subscriptions: subscriptionCheck(),
  };

  static async begin(seed: number, tally?: Tally): Promise<Play> {
    const { circle, names } = await someCommunity(new Dice(seed));
    return new Play(circle, names, tally);
  }

  private constructor(circle: Circle, names: readonly string[], tally: Tally | undefined) {
    this.circle = circle;
    this.names = names;
    this.#tally = tally;
    circle.deps.onChanges = (changes) => {
      for (const { kind } of changes) tally?.count('changes', kind);
    };
  }

  get plans(): Plan[] {
    return [...this.#plans.current.values()];
  }

  /** Throws if a check fails, or if the bot does. A step whose member or plan is not there is passed over. */
  async take(step: Step): Promise<void> {
    const { circle, names, story } = this;
    const { who, whom } = step;
    const action = ACTIONS.get(step.action);
    const plan = this.plans.find(({ id }) => this.labels.get(id) === step.plan);
    if (!action || !circle.server.members.has(who) || (action.by !== 'anyone' && !plan)) return;

    // No two steps happen at the same instant.
    await this.#wait(step, SECOND_MS);
    const time = new Date(circle.now).toISOString().slice(0, 16);
    const line =
      story.push(
        `${step.number}. ${time} ${who}: ${step.action}${plan ? ` on ${step.plan}` : ''} (${whom})`,
      ) - 1;
    const note = <T>(choice: T): T => {
      story[line] += ` ${JSON.stringify(choice)}`;
      return choice;
    };
    const scene: Scene = {
      circle,
      rotas: this.#rotas,
      names,
      who,
      whom,
      dice: new Dice(step.seed),
      note,
      wait: (ms) => this.#wait(step, ms),
    };
    try {
      if (action.by === 'anyone') await action.run(scene);
      else if (plan) await action.run({ ...scene, plan: circle.plan(plan) });
      this.#tally?.count('actions', step.action);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      story[line] += ` is refused: ${error.reason.key}`;
      this.#tally?.count('refused', step.action);
    }
    await circle.runDue();
    this.#check(step, { action: step.action as ActionName, by: action.by, who, whom, planId: plan?.id });
  }

  async #wait(step: Step, ms: number): Promise<void> {
    const { circle } = this;
    const until = circle.now + ms;
    for (let dueAt = circle.nextDueAt; dueAt <= until; dueAt = circle.nextDueAt) {
      circle.now = dueAt;
      await circle.runDue();
      this.#check(step, undefined);
    }
    circle.now = until;
  }

  #check(step: Step, act: Act | undefined): void {
    const { circle } = this;
    const { records } = circle.store;
    const posts = circle.takePosts();
    const differences = this.#plans.takeDifferences(records);
    const series = [...this.#series.takeDifferences(records).values()];
    const plans = this.#plans.current;
    const touched: Touched[] = [];
    for (const id of new Set([...differences.keys(), ...posts.map(({ planId }) => planId)])) {
      const { before, after } = differences.get(id) ?? { before: plans.get(id), after: plans.get(id) };
      if (after) touched.push({ before, after, posts: posts.filter(({ planId }) => planId === id) });
      if (after && !before) this.#label(step, after);
    }
    for (const { kind } of posts) this.#tally?.count('messages', kind);
    // Someone who comes back may be in another zone.
    this.#rotas = this.#rotas.filter(({ name }) => circle.store.peek(memberRecord, name)?.servers.length);
    for (const [name, check] of Object.entries(this.#checks)) {
      const [fault] = check({ circle, act, touched, series, plans, rotas: this.#rotas, posts });
      if (!fault) continue;
      const said = posts.map(
        ({ kind, userIds, planId }) => `${kind} to ${userIds} on ${this.labels.get(planId)}`,
      );
      this.story.push(
        `At ${new Date(circle.now).toISOString()} the bot sent: ${said.join('; ') || 'nothing'}`,
      );
      throw new Violation(`${name}: ${fault}`);
    }
  }

  #label({ number }: Step, { id, round }: Plan): void {
    const stem = this.labels.get(round?.seriesId ?? '') ?? String(number);
    const taken = new Set(this.labels.values());
    let label = stem;
    for (let count = 2; taken.has(label); count++) label = `${stem}r${count}`;
    this.labels.set(id, label);
  }
}
