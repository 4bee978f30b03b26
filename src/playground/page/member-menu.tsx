import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Named } from '../web/protocol.ts';
import { Avatar } from './avatar.tsx';
import { useClient } from './client.ts';

/** Opens a member's menu when it is tapped or right-clicked. */
export function MemberButton({ member, children }: { member: Named; children: ComponentChildren }): VNode {
  const { openMenu } = useClient();
  const open = (event: Event): void => {
    event.preventDefault();
    openMenu(member);
  };
  return (
    <button
      type="button"
      aria-label={`Menu for ${member.name}`}
      aria-haspopup="dialog"
      onClick={open}
      onContextMenu={open}
    >
      {children}
    </button>
  );
}

/** The bot's user commands, which Discord lists under Apps. */
export function MemberMenu({ member, onClose }: { member: Named; onClose(): void }): VNode {
  const { screen, act, go } = useClient();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const canBecome = member.id !== screen.me.id && member.id !== screen.bot.id;
  const run = (command: string): void => {
    // Closes the drawer, which on a phone would hide the reply.
    go({});
    void act({ kind: 'runOn', command, targetId: member.id });
  };

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: any click closes it, and Escape is the dialog's own key for that.
    <dialog
      ref={dialog}
      class="member-menu menu"
      aria-label={member.name}
      onClose={onClose}
      onClick={onClose}
    >
      <h2>
        <Avatar of={member} /> {member.name}
      </h2>
      {screen.userCommands.map(({ name, label }) => (
        <button key={name} type="button" onClick={() => run(name)}>
          {label}
        </button>
      ))}
      {canBecome && (
        <button type="button" onClick={() => go({ memberId: member.id })}>
          Switch to {member.name}
        </button>
      )}
      <button type="button" class="muted">
        Close
      </button>
    </dialog>
  );
}
