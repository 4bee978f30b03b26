import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Form, MessageView, Named } from '../web/protocol.ts';
import { linkTo, useAddress, viewpointOf } from './address.ts';
import { ChannelList, channelLabel } from './channel-list.tsx';
import { type Client, ClientContext, STOPPED, send, useScreen } from './client.ts';
import { ClockBar } from './clock-bar.tsx';
import { Composer } from './composer.tsx';
import { FormDialog } from './form-dialog.tsx';
import { Guide } from './guide.tsx';
import { LanguageSwitch } from './language-switch.tsx';
import { Markdown } from './markdown.tsx';
import { MemberList } from './member-list.tsx';
import { MemberMenu } from './member-menu.tsx';
import { MessageList } from './message-list.tsx';

/** On a narrow screen, the side panels are drawers, of which one can be open. */
type Drawer = 'channels' | 'guide' | undefined;

export function App(): VNode {
  const [drawer, setDrawer] = useState<Drawer>(location.hash ? undefined : 'guide');
  const [text, setText] = useState('');
  const [replyTo, setReplyTo] = useState<MessageView>();
  const [form, setForm] = useState<Form>();
  const [menuFor, setMenuFor] = useState<Named>();
  const [error, setError] = useState<string>();
  const address = useAddress(() => {
    setReplyTo(undefined);
    setError(undefined);
  });
  const { screen, connected } = useScreen(address);
  if (!screen) return <p class="waiting">{connected ? 'Loading…' : STOPPED}</p>;

  const client: Client = {
    screen,
    async act(action) {
      setError(undefined);
      const result = await send(viewpointOf(screen), action);
      setError(result.error);
      if (result.form) setForm(result.form);
      return !result.error;
    },
    go(change) {
      location.hash = linkTo(screen, change);
      setDrawer(undefined);
    },
    openMenu: setMenuFor,
    suggest(suggestion) {
      setText(suggestion);
      setDrawer(undefined);
      document.querySelector<HTMLElement>('.composer textarea')?.focus();
    },
  };
  const problem = connected ? error : STOPPED;

  return (
    <ClientContext.Provider value={client}>
      <div class="app" data-drawer={drawer}>
        <ChannelList />
        <main>
          <header>
            <button
              type="button"
              class="opens-channels"
              aria-label="Channels"
              onClick={() => setDrawer('channels')}
            >
              ☰
            </button>
            <h1>{channelLabel(screen.channel)}</h1>
            <button type="button" class="opens-guide button" onClick={() => setDrawer('guide')}>
              Guide and members
            </button>
            <ClockBar />
          </header>
          <MessageList key={linkTo(screen, {})} wantedId={address.messageId} onReply={setReplyTo} />
          {problem && (
            <p class="problem" role="alert">
              <Markdown text={problem} />
            </p>
          )}
          <Composer text={text} setText={setText} replyTo={replyTo} endReply={() => setReplyTo(undefined)} />
        </main>
        <aside>
          <LanguageSwitch />
          <Guide />
          <MemberList />
        </aside>
        <button type="button" class="scrim" aria-label="Close the panel" onClick={() => setDrawer(undefined)}>
          ✕
        </button>
        {menuFor && <MemberMenu member={menuFor} onClose={() => setMenuFor(undefined)} />}
        {form && <FormDialog key={form.id} form={form} onClose={() => setForm(undefined)} />}
      </div>
    </ClientContext.Provider>
  );
}
