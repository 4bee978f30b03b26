import {
  RESTJSONErrorCodes as Code,
  Events,
  GatewayDispatchEvents,
  type GatewayDispatchPayload,
  type Message,
  ReactionType,
  Routes,
} from 'discord.js';
import { invitationView } from '../../discord/invitations/invitation-view.ts';
import { findPosted, postOnce } from '../../discord/invitations/post-once.ts';
import { listReactors, seedReactions, usersAt } from '../../discord/invitations/reaction-calls.ts';
import { refusedWith } from '../../discord/plumbing/failures.ts';
import { nameEveryone, postMessage, redrawMessage } from '../../discord/plumbing/messages.ts';
import type { Attempt } from '../../plans/model/delivery.ts';
import { newId } from '../../plans/storage/preview.ts';
import { english } from '../../text/catalogue.ts';
import { mention } from '../../text/markup.ts';
import { LOCALE_NAMES } from '../../text/spoken-locales.ts';
import { type Check, comesTrue, demand, describe, Mismatch, type Trial } from './check.ts';
import { post, remove, settingOf, TITLE } from './props.ts';
import { largestPlan } from './sample-plans.ts';
import { publicViews } from './sample-views.ts';

/** One locale of each language. */
const LOCALES = Object.keys(LOCALE_NAMES).filter(
  (locale, index, all) => all.findIndex((other) => other.slice(0, 2) === locale.slice(0, 2)) === index,
);

function readBack({ channel }: Trial, id: string): Promise<Message> {
  return channel.messages.fetch({ message: id, force: true, cache: false });
}

export const viewChecks: Check[] = LOCALES.map((locale) => ({
  name: `views in ${locale}`,
  needs: ['SendMessages', 'EmbedLinks'],
  expected: 'every public view to be posted and edited',
  async run(trial) {
    const { channel, clock, catalogue, signal } = trial;
    const refused: string[] = [];
    for (const [name, view] of Object.entries(publicViews(catalogue.textFor(locale), settingOf(trial)))) {
      signal.throwIfAborted();
      try {
        // Removed at once, in the time that Discord's limit on posts would otherwise waste.
        const id = await postMessage(channel, view, newId());
        await redrawMessage(clock, channel, id, view).finally(() => remove(channel, id));
      } catch (error) {
        refused.push(`${name}: ${describe(error)}`);
      }
    }
    if (refused.length > 0) throw new Mismatch(this.expected, refused.join('; '));
  },
}));

export const messageChecks: Check[] = [
  {
    name: 'nonce',
    needs: ['SendMessages'],
    expected: 'a message to be posted once for each nonce',
    async run(trial) {
      const again = { nonce: newId() };
      const first = await post(trial, undefined, again);
      demand((await post(trial, undefined, again)) === first, 'the first message again', 'a second message');
      await remove(trial.channel, first);
      const third = await post(trial, undefined, again).catch((error: unknown) => {
        if (!refusedWith(error, Code.UnknownMessage)) throw error;
      });
      demand(
        third !== first,
        'error 10008 or a new message for the nonce of a deleted one',
        'the deleted one',
      );
    },
  },
  {
    name: 'names',
    needs: ['SendMessages', 'ReadMessageHistory'],
    expected: 'a message to carry only those whom it is allowed to mention',
    async run(trial) {
      const view = { content: `${TITLE} ${mention(trial.channel.client.user.id)}` };
      const id = await post(trial, view);
      demand((await readBack(trial, id)).mentions.users.size === 0, 'nobody to be pinged', 'a ping');
      await nameEveryone(trial.clock, trial.channel, id, view);
      demand((await readBack(trial, id)).mentions.users.size === 1, 'an edit to bring in a name', 'no name');
    },
  },
  {
    name: 'calendar file',
    needs: ['SendMessages', 'EmbedLinks', 'AttachFiles', 'ReadMessageHistory'],
    expected: 'an edit to replace the attached file',
    async run(trial) {
      const view = invitationView(english, largestPlan(settingOf(trial)), { mayAttach: true });
      const id = await post(trial, view);
      await redrawMessage(trial.clock, trial.channel, id, view);
      const { size } = (await readBack(trial, id)).attachments;
      demand(size === 1, 'one file after an edit', `${size} files`);
    },
  },
  {
    name: 'reactions',
    needs: ['SendMessages', 'AddReactions', 'ReadMessageHistory'],
    expected: 'reactions to be added and listed',
    async run(trial) {
      const { channel } = trial;
      const authors = new Map<string, string | undefined>();
      const listen = (packet: GatewayDispatchPayload): void => {
        if (packet.t === GatewayDispatchEvents.MessageReactionAdd)
          authors.set(packet.d.message_id, packet.d.message_author_id);
      };
      channel.client.on(Events.Raw, listen);
      trial.afterwards(async () => channel.client.off(Events.Raw, listen));
      const id = await post(trial);
      await seedReactions(channel, id);
      const lists = await listReactors(channel, id);
      demand(!lists.some(({ wasCleared }) => wasCleared), 'the message to show the reactions', 'none');
      const route = Routes.channelMessageReaction(channel.id, id, encodeURIComponent('✅'));
      const users = await usersAt(channel.client, route, String(ReactionType.Normal));
      demand(
        users.some(({ bot }) => bot),
        'the bot among those who reacted',
        'a list without it',
      );
      demand(await comesTrue(trial, () => authors.has(id)), 'an event for the reaction', 'none');
      if (!authors.get(id))
        trial.remark('The event does not name the message’s author, so reactions may go uncounted.');
    },
  },
  {
    name: 'history',
    needs: ['SendMessages', 'EmbedLinks', 'ReadMessageHistory'],
    expected: 'the channel’s history to be read',
    async run(trial) {
      const { channel, clock } = trial;
      const attempts: Attempt[] = [];
      const id = await postOnce(channel, {
        nonce: newId(),
        message: invitationView(english, largestPlan(settingOf(trial)), { mayAttach: false }),
        isRedrawn: true,
        clock,
        attempt: undefined,
        saveAttempt: async (attempt) => attempts.push(attempt),
      });
      trial.afterwards(() => remove(channel, id));
      const found = attempts[0] && (await findPosted(channel, attempts[0]));
      demand(found === id, 'a message to be found again by its words and buttons', 'no match');

      const reply = await post(trial, { content: TITLE, reply: { messageReference: id } });
      const later = await channel.messages.fetch({ after: id, limit: 100, cache: false });
      const repliedTo = later.get(reply)?.mentions.repliedUser?.id;
      demand(repliedTo === channel.client.user.id, 'a reply that names whom it answers', 'none');
      const earlier = await channel.messages.fetch({ before: reply, limit: 100, cache: false });
      demand(earlier.has(id) && !earlier.has(reply), 'the page before a message', 'another page');
    },
  },
];
