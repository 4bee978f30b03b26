import { ChannelType, RESTJSONErrorCodes as Code, type Interaction } from 'discord.js';
import type { App } from '../../bot/app.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import { anyTime } from '../../matching/windows.ts';
import { findMember } from '../../members/member.ts';
import { requireActive } from '../../plans/rules/answers.ts';
import { admit, cancel, nudge, repost, reschedule, shrink, turnDown } from '../../plans/rules/organising.ts';
import { guestIn, type Plan, timeOf } from '../../plans/rules/plan.ts';
import { guestIds, listsOf } from '../../plans/rules/seating.ts';
import type { Transition } from '../../plans/rules/settle.ts';
import { changePlan, requirePlan } from '../../plans/storage/plan-store.ts';
import { otherTimes } from '../../plans/use-cases/rescheduling.ts';
import { sameAgain, setRepeat } from '../../plans/use-cases/rounds.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import { orLate } from '../../runtime/or-late.ts';
import { count, mention, timestamp } from '../../text/markup.ts';
import { Refusal } from '../../text/refusal.ts';
import { titleOf } from '../invitations/plan-parts.ts';
import { requireChannel } from '../plumbing/channels.ts';
import { refusedWith, wasBlocked } from '../plumbing/failures.ts';
import type { View } from '../plumbing/view.ts';
import { requirePlaceToPost } from '../previews/send.ts';
import { requireSeenBy, startPlanning } from '../previews/start-planning.ts';
import { cancelView, doneView, panelView, rescheduleView } from './panel-view.ts';

const CHORES_PATIENCE_MS = 5000;
const AGAIN_DAYS = 14;

/** One click by someone who may manage the plan. `choice` is the button's argument or the menu's value. */
export interface Click {
  app: App;
  interaction: Interaction<'cached'>;
  plan: Plan;
  choice: string;
}

/** Changes a plan that is still on, waits for Discord to show it, and gives the plan as it then stands. */
async function apply({ app, plan }: Click, transition: Transition<unknown>): Promise<Plan> {
  await changePlan(app, plan.id, (current, context) => {
    requireActive(current);
    transition(current, context);
  });
  await orLate(app.choreRunner.tend(plan.request.guildId, plan.id), CHORES_PATIENCE_MS);
  return requirePlan(app.store, plan.id);
}

/** By the action's name in the control's id. */
export const ACTIONS: Readonly<Record<string, (click: Click) => Promise<View>>> = {
  show: async ({ plan }) => panelView(plan),
  times: offerTimes,
  move,
  again: planAgain,
  repeat: chooseRepeat,
  thread: startThread,
  event: addEvent,
  repost: postAgain,
  admit: (click) => admitAsker(click, false),
  'add-seat': (click) => admitAsker(click, true),
  'turn-down': async (click) =>
    panelView(await apply(click, (plan) => turnDown(plan, click.choice)), 'They are off the waiting list.'),
  shrink: async (click) =>
    panelView(await apply(click, shrink), 'The free seats are gone, and I have stopped looking.'),
  'cancel-now': async (click) =>
    panelView(await apply(click, (plan) => cancel(plan, click.interaction.user.id)), 'Cancelled.'),
  async cancel({ plan }) {
    requireActive(plan);
    return cancelView(plan);
  },
  async nudge(click) {
    const plan = await apply(click, (current, { now }) => nudge(current, now));
    return panelView(plan, `Nudging ${count(listsOf(plan).waiting.length, 'person', 'people')}.`);
  },
};

async function offerTimes({ app, interaction, plan }: Click): Promise<View> {
  requireActive(plan);
  app.throttle.admit(interaction.guildId, interaction.user.id);
  const zone = (await findMember(app.store, interaction.user.id))?.zone ?? plan.request.zone;
  return rescheduleView(plan, await otherTimes(app, plan), zone);
}

async function move(click: Click): Promise<View> {
  const { app, plan } = click;
  const start = Number(click.choice);
  if (start === plan.start) return panelView(plan, `It is set for ${timestamp(start)} already.`);
  const { starts, returning } = await otherTimes(app, plan);
  if (!starts.includes(start)) {
    const view = await offerTimes(click);
    return { ...view, content: `That time no longer suits everyone, so nothing has moved. ${view.content}` };
  }
  const moved = await apply(click, (current, context) =>
    reschedule(current, { start, returning, actorId: click.interaction.user.id }, context),
  );
  return panelView(moved, `Moved to ${timestamp(start)}. Everyone is asked again.`);
}

/** A new preview, organised by whoever clicked, from the day after this plan unless it was cancelled. */
function planAgain({ app, interaction, plan }: Click): Promise<View> {
  const { user, channelId } = interaction;
  const from = plan.status === 'cancelled' ? 0 : timeOf(plan)[1] + DAY_MS / 2;
  const others = (userIds: string[]): string[] => userIds.filter((userId) => userId !== user.id);
  // From the plan's own private thread, the new plan goes where the old one was asked for.
  const isInItsThread = channelId === plan.invitation.channelId || channelId === plan.threadId;
  return startPlanning(
    interaction,
    app,
    ({ zone }) => {
      const request = {
        ...plan.request,
        channelId: (isInItsThread ? undefined : channelId) ?? plan.request.channelId,
        organiserId: user.id,
        zone,
        people: plan.seats,
        with: [],
        // Whom the organiser left out is their own business.
        without: user.id === plan.request.organiserId ? plan.request.without : [],
        organiserFree: undefined,
      };
      return anyTime(request, { from, days: AGAIN_DAYS, now: app.clock.now() });
    },
    others(sameAgain(plan)),
  );
}

async function chooseRepeat({ app, plan, choice }: Click): Promise<View> {
  const every = choice === 'week' || choice === 'month' ? choice : undefined;
  const changed = await changePlan(app, plan.id, (current) => {
    if (every) requireActive(current);
    setRepeat(current, every);
  });
  const said = every
    ? `It repeats every ${every}. When one round ends, I find a time for the next and invite people.`
    : 'It does not repeat.';
  return panelView(changed.plan, said);
}

async function admitAsker(click: Click, addSeat: boolean): Promise<View> {
  const plan = await apply(click, (current, context) => admit(current, click.choice, addSeat, context));
  const hasSeat = guestIn(plan, click.choice)?.place === 'seat';
  return panelView(plan, `${mention(click.choice)} ${hasSeat ? 'has a seat' : 'is on the waiting list'}.`);
}

async function postAgain(click: Click): Promise<View> {
  const { app, interaction, plan } = click;
  const channelId = interaction.channelId ?? plan.request.channelId;
  const isNewPlace = channelId !== plan.invitation.channelId;
  await requirePlaceToPost(app, channelId, plan.invitation.privateThread && isNewPlace);
  await requireSeenBy(
    new PeopleCache(app, { ...plan.request, channelId }),
    guestIds(plan),
    'Run `/plans` in one that they can see.',
  );
  const posted = await apply(click, (current) => repost(current, channelId));
  return panelView(
    posted,
    posted.invitation.lost ? 'Discord did not let me post it here. Try another channel.' : 'Posted again.',
  );
}

async function startThread(click: Click): Promise<View> {
  const { channelId, messageId } = click.plan.invitation;
  requireActive(click.plan);
  const channel = await requireChannel(click.app.client, channelId, () => ['CreatePublicThreads']);
  if (
    !messageId ||
    (channel.type !== ChannelType.GuildText && channel.type !== ChannelType.GuildAnnouncement)
  ) {
    throw new Refusal(
      'Discord has no threads in a channel of this kind. You can talk right under the invitation.',
    );
  }
  // A thread on a message takes that message's id and exists only once, so this is safe to repeat.
  await channel.threads
    .create({ name: click.plan.request.what, startMessage: messageId })
    .catch((error: unknown) => {
      if (refusedWith(error, Code.MaximumActiveThreads) || wasBlocked(error)) {
        throw new Refusal('Discord would not open this thread. You can talk right under the invitation.');
      }
      if (!refusedWith(error, Code.ThreadAlreadyCreatedForMessage)) throw error;
    });
  const plan = await apply(click, (current) => Object.assign(current, { threadId: messageId }));
  return doneView(plan, `The thread is open: <#${messageId}>`);
}

async function addEvent(click: Click): Promise<View> {
  if (!click.interaction.guild?.members.me?.permissions.has('CreateEvents')) {
    throw new Refusal('I need permission for **Create Events** on this server. Ask an admin to allow that.');
  }
  const plan = await apply(click, (current) => {
    current.event ??= { sequence: -1 };
  });
  if (!plan.event)
    return doneView(
      plan,
      'Discord would not add the event. The plan may have begun, or the server has 100 events already.',
    );
  if (!plan.event.id)
    return doneView(plan, 'Discord is not answering just now. I will add the event as soon as it does.');
  return doneView(
    plan,
    `${titleOf(plan)} is now among the server's events. If the plan moves or is cancelled, the event follows.`,
  );
}
