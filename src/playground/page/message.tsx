import type { VNode } from 'preact';
import type { FileView, MessageView } from '../web/protocol.ts';
import { Avatar } from './avatar.tsx';
import { useClient } from './client.ts';
import { Control } from './controls.tsx';
import { EmbedCard, Picture, pictureOf } from './embed.tsx';
import { Markdown } from './markdown.tsx';
import { MemberButton } from './member-menu.tsx';
import { formatSent } from './time.ts';

const QUICK_REACTIONS = ['✅', '❌', '👍', '🎉'];

function Attachment({ file }: { file: FileView }): VNode {
  if (file.isImage) return <Picture file={file} />;
  return (
    <a class="file" href={file.path} download={file.name}>
      {file.name}
      <small>{file.bytes < 1024 ? `${file.bytes} bytes` : `${(file.bytes / 1024).toFixed(1)} KB`}</small>
    </a>
  );
}

export function Message({ message, onReply }: { message: MessageView; onReply(): void }): VNode {
  const { screen, act, go } = useClient();
  const { id: messageId, author, context, embeds, files, reactions, ephemeral } = message;
  const thread = screen.channels.find(({ id }) => id === messageId);
  const loose = files.filter((file) => !embeds.some((embed) => pictureOf(embed, files) === file));
  const hasReacted = (emoji: string): boolean =>
    reactions.some((one) => one.emoji === emoji && one.userIds.includes(screen.me.id));
  const react = (emoji: string): void =>
    void act({ kind: 'react', messageId, emoji, on: !hasReacted(emoji) });

  return (
    <article
      id={messageId}
      class={`message${ephemeral ? ' ephemeral' : ''}${message.pingsMe ? ' pings-me' : ''}`}
      tabIndex={-1}
    >
      {context && (
        <div class="context">
          <Avatar of={context.author} />
          <b>{context.author.name}</b>
          {context.isCommand && 'used '}
          {context.isCommand ? (
            <span class="mention">{context.text}</span>
          ) : (
            <Markdown text={context.text.replaceAll('\n', ' ')} />
          )}
        </div>
      )}
      <MemberButton member={author}>
        <Avatar of={author} />
      </MemberButton>
      <div class="body">
        <div class="byline">
          <MemberButton member={author}>
            <b>{author.name}</b>
          </MemberButton>
          {author.id === screen.bot.id && <span class="tag">APP</span>}
          <small>{formatSent(screen, message.at)}</small>
        </div>
        {message.thinking && <span class="muted">{author.name} is thinking…</span>}
        {message.content && (
          <div>
            <Markdown text={message.content} />
            {message.edited && <small> (edited)</small>}
          </div>
        )}
        {loose.map((file) => (
          <Attachment key={file.path} file={file} />
        ))}
        {embeds.map((embed) => (
          <EmbedCard key={embed.title} embed={embed} files={files} />
        ))}
        {message.components.map((part, index) => (
          <Control key={index} part={part} messageId={messageId} />
        ))}
        {reactions.length > 0 && (
          <div class="reactions">
            {reactions.map(({ emoji, userIds }) => (
              <button key={emoji} type="button" aria-pressed={hasReacted(emoji)} onClick={() => react(emoji)}>
                {emoji} {userIds.length}
              </button>
            ))}
          </div>
        )}
        {thread && (
          <button type="button" class="file" onClick={() => go({ channelId: thread.id })}>
            {thread.name}
            <small>Open the thread</small>
          </button>
        )}
        {ephemeral && (
          <small>
            Only you can see this •{' '}
            <button type="button" class="link" onClick={() => void act({ kind: 'dismiss', messageId })}>
              Dismiss message
            </button>
          </small>
        )}
      </div>
      {!ephemeral && (
        <div class="tools">
          {QUICK_REACTIONS.map((emoji) => (
            <button key={emoji} type="button" aria-label={`React with ${emoji}`} onClick={() => react(emoji)}>
              {emoji}
            </button>
          ))}
          <button type="button" onClick={onReply}>
            Reply
          </button>
        </div>
      )}
    </article>
  );
}
