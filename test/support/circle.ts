// Runs the use cases of plans and series without Discord. A member's id is their name. Every method that acts also
// does all the chores that follow, so a test can assert at once. `test/plans/circle.test.ts` has examples.

import { requireInvitable } from '../../src/matching/naming.ts';
import { PeopleCache } from '../../src/matching/people-cache.ts';
import { join } from '../../src/members/join.ts';
import { requireMember } from '../../src/members/member.ts';
import { readHours } from '../../src/phrases/hours/hours.ts';
import { requireManager } from '../../src/plans/actions/organising.ts';
import type { Plan } from '../../src/plans/model/plan.ts';
import { invitationIdOf } from '../../src/plans/model/plan.ts';
import type { Rsvp } from '../../src/plans/model/roster.ts';
import type { Works } from '../../src/plans/roster/picks.ts';
import type { Lists } from '../../src/plans/roster/standings.ts';
import { listsOf } from '../../src/plans/roster/standings.ts';
import { planRecord } from '../../src/plans/storage/plan-record.ts';
import { PlanGone } from '../../src/plans/storage/plan-store.ts';
import type { Preview } from '../../src/plans/storage/preview.ts';
import { newId } from '../../src/plans/storage/preview.ts';
import type { Answered, Presser, RsvpAction } from '../../src/plans/use-cases/answering.ts';
import { answerPlan } from '../../src/plans/use-cases/answering.ts';
import { groupToAsk, questionFrom } from '../../src/plans/use-cases/first-question.ts';
import { savePicks, sayDone } from '../../src/plans/use-cases/picking.ts';
import { draftFor } from '../../src/plans/use-cases/previewing.ts';
import { addReaction, removeReaction } from '../../src/plans/use-cases/reacting.ts';
import { takePrivateNotices } from '../../src/plans/use-cases/recording.ts';
import { invitationFrom } from '../../src/plans/use-cases/sending.ts';
import { forget, leaveServer } from '../../src/privacy/erase-member.ts';
import type { Series } from '../../src/series/model/series.ts';
import { seriesRecord } from '../../src/series/storage/series-record.ts';
import { launch } from '../../src/series/use-cases/starting.ts';
import { setFriends } from '../../src/servers/friends.ts';
import { refusal } from '../../src/text/refusal.ts';
import type { BotDeps } from './circle/bot.ts';
import { Bot } from './circle/bot.ts';
import type { Post } from './circle/fake-channel.ts';
import { CHANNEL_ID, GUILD_ID } from './circle/fake-server.ts';
import type { Wish } from './circle/wish.ts';
import { readWish } from './circle/wish.ts';

/** Monday 1 March 2027, 09:00 UTC. */
export const MONDAY_MORNING = Date.parse('2027-03-01T09:00Z');
/** Whoever has this name may manage every plan. They need not be on the server. */
export const MODERATOR = 'Mod';

export interface Person {
  zone?: string;
  /** By default, every day from 08:00 to 23:00. */
  hours?: string;
  roles?: readonly string[];
  /** False for someone who is on the server and has not joined Convene. */
  joined?: boolean;
}

/** Any copy of a plan will do, however old: the stored one is read afresh. */
type PlanRef = Pick<Plan, 'id'>;

/** One server whose members have all joined, and are all each other's friends. */
export async function circleOf(people: readonly string[] | Record<string, Person>): Promise<Circle> {
  const circle = new Circle(MONDAY_MORNING);
  const entries = Array.isArray(people) ? people.map((name) => [name, {}]) : Object.entries(people);
  for (const [name, person] of entries) await circle.add(name, person);
  const names = [...circle.server.members.keys()];
  for (const name of names) await circle.befriend(name, names);
  return circle;
}

export class Circle extends Bot {
  #postsTaken = 0;

  /** Puts someone on the server, without friends. */
  async add(name: string, { zone = 'UTC', hours, roles, joined = true }: Person = {}): Promise<void> {
    this.server.add(name, roles);
    if (joined)
      await join(this.deps, GUILD_ID, name, { zone, hours: readHours(hours ?? 'daily 08:00-23:00') });
  }

  async befriend(name: string, others: readonly string[]): Promise<void> {
    const friendIds = others.filter((other) => other !== name).slice(0, 75);
    await setFriends(this.deps, GUILD_ID, name, friendIds, true);
  }

  /** Runs any use case, and then the chores that follow from it. */
  async act<R>(useCase: (deps: BotDeps) => Promise<R>): Promise<R> {
    try {
      return await useCase(this.deps);
    } finally {
      await this.runDue();
    }
  }

  /** Runs a use case from under **Manage**, such as `manage('Ann', plan, uninvite, 'Bo')`. */
  manage<Args extends unknown[], R>(
    name: string,
    plan: PlanRef,
    useCase: (deps: BotDeps, plan: never, ...args: Args) => Promise<R>,
    ...args: Args
  ): Promise<R> {
    return this.act(async (deps) => {
      const current = this.plan(plan);
      requireManager(current, { userId: name, isModerator: name === MODERATOR }, GUILD_ID);
      return useCase({ ...deps, actorId: name }, current as never, ...args);
    });
  }

  /** `/plan`, up to its preview. */
  async preview(organiserId: string, wish: Wish): Promise<Preview> {
    const member = await requireMember(this.store, organiserId, GUILD_ID);
    const place = { guildId: GUILD_ID, channelId: CHANNEL_ID, organiserId };
    const request = readWish(wish, { ...place, member, locale: 'en-GB', now: this.now }, this.server);
    const cache = new PeopleCache(this.deps, request);
    await requireInvitable(cache, request);
    const { outcome } = await draftFor(cache, request);
    return { id: newId(), request, outcome, revision: 0, expiresAt: this.now };
  }

  /** Sends an invitation or an open call, by default for Thursday at 19:00. "every thursday 7pm" starts a series. */
  invite(organiserId: string, wish: Wish = {}): Promise<Plan> {
    return this.act(async (deps) => {
      const preview = await this.preview(organiserId, { when: 'thursday 7pm', ...wish });
      const { request, outcome } = preview;
      if (outcome.kind !== 'proposal') throw refusal('send-no-group');
      return launch(deps, await invitationFrom(deps, preview, outcome.proposal, false), request.repeat);
    });
  }

  /** Asks which times work, by default next week. "every week" starts a series that asks. */
  ask(organiserId: string, wish: Wish = {}): Promise<Plan> {
    return this.act(async (deps) => {
      const preview = await this.preview(organiserId, { when: 'next week', ...wish });
      const group = groupToAsk(preview);
      const question = group && (await questionFrom(new PeopleCache(deps, preview.request), preview, group));
      if (!question) throw refusal('send-no-group');
      return launch(deps, question, preview.request.repeat);
    });
  }

  presser(name: string): Presser {
    return { userId: name, roleIds: this.server.rolesOf(name) };
  }

  /** Presses **Going**, **Maybe** or **Can't make it**, or with `ask` asks for a seat. */
  async answer(name: string, plan: PlanRef, action: RsvpAction): Promise<Answered['result']> {
    return (await this.act((deps) => answerPlan(deps, plan.id, this.presser(name), action))).result;
  }

  /** Adds ✅ (`going`) or ❌ (`no`) to the invitation, or to a notice. */
  async react(name: string, plan: PlanRef, rsvp: Rsvp, on?: Pick<Post, 'id'>): Promise<void> {
    const messageId = on?.id ?? invitationIdOf(this.plan(plan)) ?? '';
    await this.act((deps) => addReaction(deps, plan.id, { messageId, rsvp, by: this.presser(name) }));
  }

  async unreact(name: string, plan: PlanRef, rsvp: Rsvp, on?: Pick<Post, 'id'>): Promise<void> {
    const messageId = on?.id ?? invitationIdOf(this.plan(plan)) ?? '';
    await this.act((deps) => removeReaction(deps, plan.id, { messageId, rsvp, by: this.presser(name) }));
  }

  /** Uses a menu of the plan's current question. No starts at all is **None of these work**. */
  pick(name: string, plan: PlanRef, starts: readonly number[], works: Works = 'yes'): Promise<Plan> {
    const menu = this.plan(plan).timing.questionsAsked;
    const picks = { menu, starts, works: starts.length > 0 ? works : 'no' } as const;
    return this.act((deps) => savePicks(deps, plan.id, this.presser(name), picks));
  }

  /** Presses **Done**. */
  done(name: string, plan: PlanRef): Promise<Plan> {
    return this.act((deps) => sayDone(deps, plan.id, this.presser(name)));
  }

  /** Erases someone at their own wish. */
  erase(name: string): Promise<void> {
    return this.act((deps) => forget(deps, name, GUILD_ID));
  }

  /** Someone leaves the server. Unless it is `noticed` at once, the bot learns of that when it next looks them up. */
  async leave(name: string, { noticed = false } = {}): Promise<void> {
    this.server.members.delete(name);
    if (noticed) await this.act((deps) => leaveServer(deps, GUILD_ID, name));
  }

  /** Deletes the plan's invitation. The bot finds out when it next redraws it. */
  deleteInvitation(plan: PlanRef): void {
    const post = this.channel.find(invitationIdOf(this.plan(plan)));
    if (post) post.state = 'deleted';
  }

  /** The plan as it is stored now. */
  plan({ id }: PlanRef): Plan {
    const plan = this.store.peek(planRecord, id);
    if (!plan) throw new PlanGone();
    return plan;
  }

  /** Every stored plan. */
  plans(): Plan[] {
    return this.agenda.filter(({ kind }) => kind === 'plan').map((entry) => this.plan(entry));
  }

  /** Who is on which list of the invitation. */
  lists(plan: PlanRef): Lists {
    return listsOf(this.plan(plan));
  }

  /** The times that the plan asks about, or its one start. */
  starts(plan: PlanRef): number[] {
    const { timing } = this.plan(plan);
    return timing.kind === 'asking' ? timing.starts : [timing.start];
  }

  /** The series that began with this plan, or that it is a round of, if that goes on. */
  series(plan: PlanRef): Series | undefined {
    return this.store.peek(seriesRecord, this.store.peek(planRecord, plan.id)?.round?.seriesId ?? plan.id);
  }

  /** The newest round of the plan's series. */
  latest(plan: PlanRef): Plan {
    const series = this.series(plan);
    if (!series) throw refusal('repeat-none');
    return this.plan({ id: series.latestPlanId });
  }

  /** The messages sent since this or `takePings` was last called. `channel.posts` has all of them. */
  takePosts(): Post[] {
    const posts = this.channel.posts.slice(this.#postsTaken);
    this.#postsTaken = this.channel.posts.length;
    return posts;
  }

  /** By name: the kinds of message that have pinged someone since this or `takePosts` was last called. */
  takePings(): Record<string, Post['kind'][]> {
    const pings: Record<string, Post['kind'][]> = {};
    for (const { kind, pingedIds } of this.takePosts())
      for (const name of pingedIds) pings[name] = [...(pings[name] ?? []), kind];
    return pings;
  }

  /** The kinds of private news that someone is given at their next command or press. */
  async takeNews(name: string): Promise<Post['kind'][]> {
    return (await this.act((deps) => takePrivateNotices(deps, name))).map(({ notice }) => notice.kind);
  }
}
