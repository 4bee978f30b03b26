import type { VNode } from 'preact';
import type { ChannelView } from '../web/protocol.ts';
import { Avatar } from './avatar.tsx';
import { useClient } from './client.ts';
import { formatTime, placeOf } from './time.ts';

const SIGNS = { text: '#', thread: '↳', voice: '🔊', dm: '@' };
const SECTIONS: [string, ChannelView['kind'][]][] = [
  ['Text channels', ['text', 'thread']],
  ['Voice channels', ['voice']],
  ['Direct messages', ['dm']],
];

export function channelLabel({ kind, name }: ChannelView): string {
  return `${SIGNS[kind]} ${name}`;
}

export function ChannelList(): VNode {
  const { screen, go } = useClient();
  const { me, events } = screen;
  return (
    <nav>
      <h2>{screen.serverName}</h2>
      <div class="list">
        {events.length > 0 && <h3>Events</h3>}
        {events.map(({ id, name, at }) => (
          <p key={id} class="event">
            {name}
            <small>{formatTime(screen, at, 'clock')}</small>
          </p>
        ))}
        {SECTIONS.map(([title, kinds]) => (
          <section key={title}>
            <h3>{title}</h3>
            {screen.channels
              .filter(({ kind }) => kinds.includes(kind))
              .map((channel) => (
                <button
                  key={channel.id}
                  type="button"
                  class={channel.kind}
                  aria-current={channel.id === screen.channel.id}
                  onClick={() => go({ channelId: channel.id })}
                >
                  <span>{channelLabel(channel)}</span>
                  {channel.id === me.pingedIn && <span class="badge">new</span>}
                </button>
              ))}
          </section>
        ))}
      </div>
      <footer>
        <Avatar of={me} />
        <p>
          <b>You are {me.name}</b>
          <small>{placeOf(me.zone)}</small>
        </p>
      </footer>
    </nav>
  );
}
