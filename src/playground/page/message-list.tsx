import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { MessageView } from '../web/protocol.ts';
import { linkTo } from './address.ts';
import { useClient } from './client.ts';
import { Message } from './message.tsx';

interface MessageListProps {
  /** The message that a link has led to. */
  wantedId: string | undefined;
  onReply(message: MessageView): void;
}

export function MessageList({ wantedId, onReply }: MessageListProps): VNode {
  const { screen } = useClient();
  const { messages, me } = screen;
  const scroller = useRef<HTMLDivElement>(null);
  const newestForMe = messages.findLast(
    ({ author, ephemeral, pingsMe }) => ephemeral || pingsMe || author.id === me.id,
  );
  useEffect(() => scroller.current?.scrollTo(0, 0), [newestForMe?.id]);
  useEffect(() => {
    const wanted = wantedId && document.getElementById(wantedId);
    if (!wanted) return;
    wanted.scrollIntoView({ block: 'center' });
    wanted.animate({ backgroundColor: ['#5865f255', 'transparent'] }, 1500);
    // Otherwise the same link would do nothing the second time.
    location.replace(linkTo(screen, {}));
  }, [wantedId]);

  return (
    <div class="scroller" ref={scroller}>
      <div role="log" aria-label="Messages">
        {messages.map((message) => (
          <Message key={message.id} message={message} onReply={() => onReply(message)} />
        ))}
      </div>
    </div>
  );
}
