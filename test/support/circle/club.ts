import type { SplitTerms } from '../../../src/plans/model/groups.ts';
import type { Plan } from '../../../src/plans/model/plan.ts';
import { groupNumberOf } from '../../../src/plans/roster/groups.ts';
import { draftGroups, moveInDraft, postDraft } from '../../../src/series/use-cases/splitting.ts';
import type { Person } from '../circle.ts';
import { Circle, MONDAY_MORNING } from '../circle.ts';
import type { Wish } from './wish.ts';

export const numbered = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${prefix}${index}`);

/** A server on which Ann has joined, and nobody knows anybody. */
export async function clubOf(ann: Person = {}): Promise<Club> {
  const club = new Club(MONDAY_MORNING);
  await club.add('Ann', ann);
  return club;
}

/** A circle in which Ann splits her plans into groups. */
export class Club extends Circle {
  /** An open call for Thursday at 19:00, to which Ann and these people are going. */
  async call(names: readonly string[], wish: Wish = {}): Promise<Plan> {
    const plan = await this.invite('Ann', { open: true, ...wish });
    await this.signUp(plan, names);
    return plan;
  }

  /** Whoever is not on the server yet arrives, without joining. */
  async signUp(plan: Plan, names: readonly string[], roles: readonly string[] = []): Promise<void> {
    for (const name of names) {
      if (!this.server.members.has(name)) this.server.add(name, roles);
      await this.answer(name, plan, 'going');
    }
  }

  /** These people pick the question's times at these places in its list. */
  async pickAll(plan: Plan, names: readonly string[], places: readonly number[]): Promise<void> {
    const starts = this.starts(plan).filter((_, place) => places.includes(place));
    for (const name of names) {
      if (!this.server.members.has(name)) this.server.add(name);
      await this.pick(name, plan, starts);
    }
  }

  /** **Split into groups**. It gives the groups of the preview. */
  async draft(plan: Plan, sizes: SplitTerms['sizes'], mix = false): Promise<string[][]> {
    await this.manage('Ann', plan, draftGroups, { sizes, mix });
    return this.drafted(plan);
  }

  drafted(plan: Plan): string[][] {
    return this.plan(plan).roster.draftGrouping?.groups.map(({ userIds }) => userIds) ?? [];
  }

  /** Moves someone in the preview, and gives whoever had to swap with them. */
  async move(plan: Plan, userId: string, to: { index: number } | { besideId: string }) {
    const moved = await this.manage('Ann', plan, moveInDraft, this.#draftNumber(plan), { userId, ...to });
    return moved.swappedId;
  }

  /** **Post the groups**. It says whether they were posted. */
  async post(plan: Plan, number = this.#draftNumber(plan)): Promise<boolean> {
    return (await this.manage('Ann', plan, postDraft, number)) !== undefined;
  }

  /** Previews and posts. What was sent until then is taken. */
  async split(plan: Plan, sizes: SplitTerms['sizes'], mix = false): Promise<string[][]> {
    await this.draft(plan, sizes, mix);
    this.takePosts();
    await this.post(plan);
    return this.groups(plan);
  }

  groups(plan: Plan): string[][] {
    return this.plan(plan).roster.grouping?.groups.map(({ userIds }) => userIds) ?? [];
  }

  groupOf(plan: Plan, name: string): number | undefined {
    return groupNumberOf(this.plan(plan).roster.grouping, name);
  }

  /** The plans that groups of questions have become. */
  groupPlans(): Plan[] {
    return this.plans().filter(({ details }) => details.groupNumber !== undefined);
  }

  /** The readers of each message of this kind that is still in the channel. */
  standing(kind: string): (readonly string[])[] {
    const posts = this.channel.posts.filter((post) => post.kind === kind && post.state === 'standing');
    return posts.map(({ userIds }) => userIds);
  }

  #draftNumber(plan: Plan): number {
    return this.plan(plan).roster.draftGrouping?.number ?? 0;
  }
}
