// The page's connection to its server, and what every part of the page may do.
import { createContext } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import type { Action, Named, Result, Screen, SentFile, Viewpoint } from '../web/protocol.ts';

export interface Client {
  screen: Screen;
  /** Does something as the current member, opens any form that comes of it, and says whether it worked. */
  act(action: Action): Promise<boolean>;
  /** Changes member or channel. */
  go(viewpoint: Viewpoint): void;
  /** Offers what can be done with a member. */
  openMenu(member: Named): void;
  /** Puts text in the message box, ready to send. */
  suggest(text: string): void;
}

export const ClientContext = createContext<Client | undefined>(undefined);

export function useClient(): Client {
  const client = useContext(ClientContext);
  if (!client) throw new Error('Used outside the app');
  return client;
}

export const STOPPED =
  'The playground has stopped. Start it again in the terminal, and open the address that it prints.';

function query({ memberId = '', channelId = '' }: Viewpoint): string {
  return String(new URLSearchParams({ memberId, channelId }));
}

export async function send(viewpoint: Viewpoint, action: Action): Promise<Result> {
  try {
    const request = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(action),
    };
    return await (await fetch(`/actions?${query(viewpoint)}`, request)).json();
  } catch {
    return { error: STOPPED };
  }
}

/** The latest screen for this viewpoint, and whether more can be expected. */
export function useScreen(viewpoint: Viewpoint): { screen: Screen | undefined; connected: boolean } {
  const [screen, setScreen] = useState<Screen>();
  const [connected, setConnected] = useState(true);
  useEffect(() => {
    const screens = new EventSource(`/screens?${query(viewpoint)}`);
    screens.onmessage = ({ data }) => {
      setScreen(JSON.parse(data));
      setConnected(true);
    };
    screens.onerror = () => setConnected(false);
    return () => screens.close();
  }, [query(viewpoint)]);
  return { screen, connected };
}

export function readFile(file: File): Promise<SentFile> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () =>
      resolve({ name: file.name, base64: String(reader.result).split('base64,')[1] ?? '' });
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}
