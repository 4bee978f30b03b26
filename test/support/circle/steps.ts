// Steps that many tests of a circle share.
import { avoid } from '../../../src/members/avoid.ts';
import { changeMember } from '../../../src/members/preferences.ts';
import type { Plan } from '../../../src/plans/model/plan.ts';
import { confirmMove, editPlan, type TypedEdits } from '../../../src/plans/use-cases/editing.ts';
import { type Circle, circleOf } from '../circle.ts';
import type { Post } from './fake-channel.ts';
import type { Wish } from './wish.ts';

/** When a plan begins unless its wish says otherwise. */
export const THURSDAY = Date.parse('2027-03-04T19:00Z');

export const TYPIST = { zone: 'UTC', locale: 'en-GB' };

/** Ann has sent a plan among five friends, and `going` have accepted. The pings so far have been taken. */
export async function planned(wish: Wish, going: readonly string[] = []) {
  const circle = await circleOf(['Ann', 'Bo', 'Cy', 'Di', 'Ed']);
  const plan = await circle.invite('Ann', wish);
  for (const name of going) await circle.answer(name, plan, 'going');
  circle.takePosts();
  return { circle, plan };
}

/** Sends the **Edit** form, and confirms the move if a new time was typed. */
export async function edit(circle: Circle, name: string, plan: Plan, typed: TypedEdits): Promise<void> {
  const { moveToConfirm } = await circle.manage(name, plan, editPlan, typed, TYPIST);
  if (moveToConfirm) await circle.manage(name, plan, confirmMove, moveToConfirm);
}

export function avoids(circle: Circle, name: string, other: string): Promise<void> {
  return avoid(circle.store, name, other);
}

export async function allowDms(circle: Circle, name: string): Promise<void> {
  await changeMember(circle.store, name, (member) => {
    member.remindByDm = true;
  });
}

/** The kinds of the notices that are in the channel, whole or shrunk. */
export function noticesLeft({ channel }: Circle): Post['kind'][] {
  return channel.posts
    .filter(({ kind, via, state }) => kind !== 'invitation' && via === 'channel' && state !== 'deleted')
    .map(({ kind }) => kind);
}

export function lastPost({ channel }: Circle, kind: Post['kind']): Post {
  const post = channel.posts.findLast((other) => other.kind === kind);
  if (!post) throw new Error(`No ${kind} has been posted`);
  return post;
}

/** How often someone has been pinged in all. */
export function pingsOf({ channel }: Circle, name: string): number {
  return channel.posts.filter(({ pingedIds }) => pingedIds.includes(name)).length;
}
