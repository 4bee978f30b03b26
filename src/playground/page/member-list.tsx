import type { VNode } from 'preact';
import type { MemberView } from '../web/protocol.ts';
import { Avatar } from './avatar.tsx';
import { useClient } from './client.ts';
import { MemberButton } from './member-menu.tsx';
import { placeOf } from './time.ts';

const PINGED = 'Pinged by the bot';

/** Everyone whom the visitor can be. Those who have something to answer come first. */
export function MemberList(): VNode {
  const { screen, go } = useClient();
  const groupOf = ({ pingedIn, group }: MemberView): string => (pingedIn ? PINGED : group);
  const groups = [...new Set([PINGED, ...screen.members.map(groupOf)])]
    .map((title) => ({ title, members: screen.members.filter((member) => groupOf(member) === title) }))
    .filter(({ members }) => members.length > 0);

  return (
    <section class="list" aria-label="Members">
      <h2>Members</h2>
      {groups.map(({ title, members }) => (
        <section key={title}>
          <h3>{title}</h3>
          {members.map((member) => (
            <div key={member.id} class="member" aria-current={member.id === screen.me.id}>
              <MemberButton member={member}>
                <Avatar of={member} />
                <span>{member.name}</span>
                {member.pingedIn && <span class="badge">new</span>}
                <small>{placeOf(member.zone)}</small>
              </MemberButton>
              <button
                type="button"
                class="switch"
                aria-label={`Switch to ${member.name}`}
                onClick={() => go({ memberId: member.id, channelId: member.pingedIn ?? screen.channel.id })}
              >
                Switch
              </button>
            </div>
          ))}
        </section>
      ))}
    </section>
  );
}
