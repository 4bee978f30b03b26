// What the checks post and open. Each thing is removed again after its check.
import { RESTJSONErrorCodes as Code, type SendableChannels, type ThreadChannel } from 'discord.js';
import { whileOpen } from '../../discord/plumbing/channels.ts';
import { refusedWith } from '../../discord/plumbing/failures.ts';
import { type NewMessage, postMessage } from '../../discord/plumbing/messages.ts';
import { newId } from '../../plans/storage/preview.ts';
import type { Trial } from './check.ts';
import type { Setting } from './sample-plans.ts';

export const TITLE = 'Convene selftest';

export function settingOf({ channel, clock }: Trial): Setting {
  return { guildId: channel.guildId, channelId: channel.id, now: clock.now() };
}

export async function post(
  trial: Trial,
  message: NewMessage = { content: TITLE },
  { channel = trial.channel, nonce = newId() }: { channel?: SendableChannels; nonce?: string } = {},
): Promise<string> {
  const id = await postMessage(channel, message, nonce);
  trial.afterwards(() => remove(channel, id));
  return id;
}

export async function remove(channel: SendableChannels, messageId: string): Promise<void> {
  const work = (): Promise<void> => channel.messages.delete(messageId);
  await (channel.isThread() ? whileOpen(channel, work) : work()).catch((error: unknown) => {
    if (!refusedWith(error, Code.UnknownMessage)) throw error;
  });
}

export function closeAfterwards({ channel, afterwards, remark }: Trial, thread: ThreadChannel): void {
  afterwards(async () => {
    if (channel.permissionsFor(channel.client.user)?.has('ManageThreads')) return thread.delete();
    await thread.setArchived(true);
    return remark('Its thread is archived, since deleting one takes Manage Threads.');
  });
}
