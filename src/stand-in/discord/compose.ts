// Turns the body of one of the bot's requests into a message, or into a change to one.
import { ApiError, demand } from './api-error.ts';
import { checkMentionsInMessage } from './command-mentions.ts';
import { admitMentioned, announce } from './messages.ts';
import { type Attachment, MESSAGE_FLAG, type Message, type Upload } from './model.ts';
import { unreadableNames } from './names.ts';
import { canSee, channelPermissions, grants } from './permissions.ts';
import type { Platform } from './platform.ts';
import { checkMessage, distinct, flatten, referencedFiles } from './rules.ts';
import type { MessageBody } from './schemas.ts';

/** The files of a multipart request, by the number in `files[n]`. */
export type Uploads = ReadonlyMap<string, Upload>;

/** New files are appended, and an `attachments` list drops the old ones that it omits. */
function filesAfter(platform: Platform, message: Message, body: MessageBody, uploads: Uploads): Attachment[] {
  const listed = body.attachments;
  if (uploads.size > 0 && message.channel.guild?.uploadsLimited) throw new ApiError('uploadsLimited');
  demand(distinct((listed ?? []).map(({ id }) => id)), 'an attachment is listed twice');
  const kept = message.files.filter((old) => !listed || listed.some(({ id }) => id === old.id));
  for (const { id } of listed ?? []) {
    demand(uploads.has(id) || kept.some((old) => old.id === id), `attachment ${id} was not found`);
  }
  const added = [...uploads].map(([index, upload]) => {
    if (upload.data.length > platform.largestFileBytes) throw new ApiError('tooLarge');
    const entry = listed?.find(({ id }) => id === index);
    const named = { ...upload, name: entry?.filename ?? upload.name };
    const attachment = platform.attach(named, platform.keepsHistory);
    attachment.description = entry?.description ?? undefined;
    return attachment;
  });
  return [...kept, ...added];
}

/** Writes `body` into the message, unless Discord would refuse the result. */
export function compose(platform: Platform, message: Message, body: MessageBody, uploads: Uploads): void {
  const drawn = {
    content: body.content === undefined ? message.content : (body.content ?? ''),
    embeds: body.embeds === undefined ? message.embeds : (body.embeds ?? []),
    components: body.components === undefined ? message.components : (body.components ?? []),
    files: filesAfter(platform, message, body, uploads),
    flags: (message.flags & ~MESSAGE_FLAG.loading) | ((body.flags ?? 0) & ~MESSAGE_FLAG.ephemeral),
  };
  checkMessage(drawn);
  for (const name of referencedFiles(drawn)) {
    if (drawn.files.some((file) => file.name === name)) continue;
    platform.violations.push(`A message shows attachment://${name}, which is not attached to it`);
  }
  message.content = drawn.content;
  message.embeds = drawn.embeds;
  message.components = drawn.components;
  message.files = drawn.files;
  message.flags = drawn.flags;
  checkMentionsInMessage(platform, message);
  // An edit works the mentions out afresh only if it changes the text that they are in.
  const isReworded =
    body.content !== undefined || (drawn.flags & MESSAGE_FLAG.componentsV2 && body.components);
  if (isReworded || body.message_reference) readMentions(platform, message, body.allowed_mentions);
  if (message.viewer) platform.violations.push(...unreadableNames(message));
}

export function edit(platform: Platform, message: Message, body: MessageBody, uploads: Uploads): void {
  const wasLoading = message.flags & MESSAGE_FLAG.loading;
  compose(platform, message, body, uploads);
  if (!wasLoading) message.editedAt = platform.clock.now();
  if (!message.viewer && body.content !== undefined) platform.violations.push(...unreadableNames(message));
  if (body.content !== undefined) admitMentioned(platform, message);
  announce(platform, message, 'MESSAGE_UPDATE');
}

export function idsIn(text: string, pattern: RegExp): string[] {
  return [...new Set([...text.matchAll(pattern)].flatMap(([, id]) => id ?? []))];
}

/** Mentions in embeds count for nothing. Without a setting, an interaction's response pings only users. */
function readMentions(platform: Platform, message: Message, setting: MessageBody['allowed_mentions']): void {
  const text = [message.content, ...flatten(message.components).map(({ content }) => content)].join('\n');
  const parse = setting ? (setting.parse ?? []) : ['users', ...(message.cause ? [] : ['roles', 'everyone'])];
  message.mentionIds = idsIn(text, /<@!?(\d+)>/g).filter(
    (id) => parse.includes('users') || setting?.users?.includes(id),
  );
  const mayPingAnyRole = grants(channelPermissions(message.channel, platform.bot), 'MentionEveryone');
  message.mentionRoleIds = idsIn(text, /<@&(\d+)>/g)
    .filter((id) => parse.includes('roles') || setting?.roles?.includes(id))
    .filter((id) => mayPingAnyRole || message.channel.guild?.roles.get(id)?.mentionable);
  message.mentionsEveryone = parse.includes('everyone') && /@(everyone|here)/.test(text) && mayPingAnyRole;
  const repliedTo = message.replyTo?.author.id;
  if (repliedTo && (!setting || setting.replied_user) && !message.mentionIds.includes(repliedTo)) {
    message.mentionIds.push(repliedTo);
  }
}

/** Who a new message notifies. A mention brings someone into a private thread, so its parent decides. */
export function whoIsPinged(platform: Platform, message: Message): string[] {
  const { channel, mentionIds, mentionRoleIds, mentionsEveryone } = message;
  if (message.viewer) return [];
  const crowd =
    mentionsEveryone || mentionRoleIds.length > 0 ? [...(channel.guild?.members.values() ?? [])] : [];
  const inCrowd = crowd
    .filter(({ roleIds }) => mentionsEveryone || roleIds.some((id) => mentionRoleIds.includes(id)))
    .map(({ user }) => user.id);
  return [...new Set([...mentionIds, ...inCrowd])].filter((id) => {
    const user = platform.users.get(id);
    return user && !user.bot && canSee(channel.thread?.parent ?? channel, user);
  });
}
