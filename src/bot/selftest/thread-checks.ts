import { type AnyThreadChannel, ChannelType, RESTJSONErrorCodes as Code, Routes } from 'discord.js';
import { z } from 'zod';
import { refusedWith } from '../../discord/plumbing/failures.ts';
import { redrawMessage } from '../../discord/plumbing/messages.ts';
import {
  admitPinged,
  createPrivateThread,
  emptyPrivateThreads,
  isInThread,
} from '../../discord/plumbing/threads.ts';
import { SECOND_MS } from '../../runtime/clock.ts';
import { pause } from '../../runtime/pause.ts';
import { mention } from '../../text/markup.ts';
import { type Check, comesTrue, demand, demandRefusal, requireMember, Skipped, type Trial } from './check.ts';
import { closeAfterwards, post, TITLE } from './props.ts';

const threadSchema = z.object({ member_count: z.int().optional() });

async function openPrivateThread(trial: Trial): Promise<AnyThreadChannel> {
  const thread = await createPrivateThread(trial.channel, TITLE);
  closeAfterwards(trial, thread);
  demand(
    thread.isThread() && thread.type === ChannelType.PrivateThread,
    'a private thread',
    `type ${thread.type}`,
  );
  return thread;
}

export const threadChecks: Check[] = [
  {
    name: 'public thread',
    needs: ['SendMessages', 'CreatePublicThreads', 'SendMessagesInThreads'],
    expected: 'a thread on a message to be made, renamed, archived and opened again',
    async run(trial) {
      const { channel, clock } = trial;
      const startMessage = await post(trial);
      const start = (): Promise<AnyThreadChannel> => channel.threads.create({ name: TITLE, startMessage });
      const thread = await start();
      closeAfterwards(trial, thread);
      demand(thread.id === startMessage, 'the id of the thread’s message', thread.id);
      await demandRefusal(start(), Code.ThreadAlreadyCreatedForMessage, 'a second thread on one message');

      const id = await post(trial, undefined, { channel: thread });
      await thread.setName(`${TITLE} 2`);
      await thread.setArchived(true);
      await thread.messages.edit(id, TITLE).catch((error: unknown) => {
        if (!refusedWith(error, Code.InvalidActionOnArchivedThread)) throw error;
      });
      await redrawMessage(clock, thread, id, { content: `${TITLE} 2` });
    },
  },
  {
    name: 'private thread',
    needs: ['CreatePrivateThreads', 'SendMessagesInThreads'],
    expected: 'a private thread to be made, listed and posted in',
    async run(trial) {
      const thread = await openPrivateThread(trial);
      const isListed = async (): Promise<boolean> =>
        (await emptyPrivateThreads(trial.channel, TITLE)).includes(thread.id);
      demand(await comesTrue(trial, isListed), 'a new thread to be listed as empty', 'a list without it');
      demand(
        await isInThread(thread, thread.client.user.id),
        'the bot to be in its own thread',
        'error 10007',
      );
      // Adding anyone else would leave a line that cannot be deleted.
      await thread.members.add(thread.client.user.id);
      await post(trial, undefined, { channel: thread });
      await thread.setInvitable(false);
      await thread.setInvitable(true);
    },
  },
  {
    name: 'mention in a thread',
    needs: ['CreatePrivateThreads', 'SendMessagesInThreads'],
    expected: 'someone to be brought into a private thread, and taken out again',
    async run(trial) {
      const { channel, clock, signal } = trial;
      const memberId = requireMember(trial);
      if (!channel.permissionsFor(await channel.guild.members.fetch(memberId)).has('ViewChannel'))
        throw new Skipped('The member cannot see the channel.');
      const thread = await openPrivateThread(trial);
      const isInside = (): Promise<boolean> => isInThread(thread, memberId);
      const isInsideSoon = (): Promise<boolean> => pause(clock, SECOND_MS, signal).then(isInside);
      const takeOut = async (): Promise<void> => {
        await thread.members.remove(memberId);
        demand(
          await comesTrue(trial, async () => !(await isInside())),
          'the member to be taken out',
          'no change',
        );
      };
      const view = { content: `${TITLE} ${mention(memberId)}` };

      const id = await post(trial, view, { channel: thread });
      await redrawMessage(clock, thread, id, view);
      demand(
        !(await isInsideSoon()),
        'a mention that is not allowed to add nobody',
        'the member in the thread',
      );

      await post(trial, { ...view, allowedMentions: { users: [memberId] } }, { channel: thread });
      if (!(await comesTrue(trial, isInside))) {
        trial.remark('A ping does not add the member, so the bot adds each guest by itself.');
        await admitPinged(thread, [memberId]);
        demand(await comesTrue(trial, isInside), this.expected, 'the member still outside');
      }
      const count = threadSchema.parse(await channel.client.rest.get(Routes.channel(thread.id))).member_count;
      demand(count === 2, 'the thread to count two members', String(count));
      await takeOut();

      await redrawMessage(clock, thread, id, { ...view, insiderIds: [memberId] });
      const addsByEdit = await isInsideSoon();
      trial.remark(`An edit that allows a mention ${addsByEdit ? 'adds' : 'does not add'} the member.`);
      if (addsByEdit) await takeOut();
    },
  },
];
