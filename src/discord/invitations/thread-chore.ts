import {
  noteAddedToThread,
  noteThreadAttempt,
  noteThreadName,
  notInThread,
} from '../../plans/delivery/invitation.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { takePings } from '../../plans/use-cases/pings.ts';
import { recordDelivery } from '../../plans/use-cases/recording.ts';
import type { Text } from '../../text/catalogue.ts';
import { mention } from '../../text/markup.ts';
import { findChannel, whileOpen } from '../plumbing/channels.ts';
import { isFinal } from '../plumbing/failures.ts';
import { serverText } from '../plumbing/server-text.ts';
import { admitPinged } from '../plumbing/threads.ts';
import type { View } from '../plumbing/view.ts';
import type { ChoreDeps } from './chore-deps.ts';
import { MOST_IN_MESSAGE } from './people-field.ts';
import { postOnce } from './post-once.ts';

/** Adds those with a seat to the plan's thread, by pinging them there. Adding each by itself would leave a line for each. */
export async function fillThread(deps: ChoreDeps, plan: Plan): Promise<void> {
  const { id = '', actorId, addedIds = [], attempt } = plan.delivery.thread ?? {};
  const userIds = notInThread(plan).slice(0, MOST_IN_MESSAGE);
  const thread = await findChannel(deps.client, id);
  const occasion = `${plan.id}t${plan.delivery.posting}`;
  const users = await takePings(deps, plan, { kind: 'thread', occasion, userIds, actorId });
  if (thread?.isThread() && users.length > 0) {
    const t = await serverText(deps, thread.guildId);
    await postOnce(thread, {
      nonce: `${occasion}-${addedIds.length}`,
      message: { ...threadWelcome(t, plan, users), allowedMentions: { parse: [], users } },
      clock: deps.clock,
      attempt,
      saveAttempt: (next) => recordDelivery(deps, plan.id, (current) => noteThreadAttempt(current, next)),
    }).catch((err: unknown) => {
      if (!isFinal(err)) throw err;
      deps.log.warn({ err }, 'Discord refused to add guests to a thread');
    });
    await admitPinged(thread, users);
  }
  await recordDelivery(deps, plan.id, (current) => noteAddedToThread(current, userIds));
}

export function threadWelcome(t: Text, { details: { what } }: Plan, userIds: readonly string[]): View {
  return { content: `${userIds.map(mention).join(' ')}\n${t('thread-welcome', { what })}` };
}

/** Gives the plan's thread, public or private, the plan's new title. */
export async function renameThread(deps: ChoreDeps, plan: Plan): Promise<void> {
  const { thread: publicThread, channelId } = plan.delivery;
  const { what } = plan.details;
  const thread = await findChannel(deps.client, publicThread?.id ?? channelId);
  if (thread?.isThread()) {
    await whileOpen(thread, async () => void (await thread.setName(what))).catch((err: unknown) => {
      if (!isFinal(err)) throw err;
      deps.log.warn({ err }, 'Discord refused to rename a thread');
    });
  }
  await recordDelivery(deps, plan.id, (current) => noteThreadName(current, what));
}
