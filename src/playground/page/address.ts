// The member, channel and message in view live in the address, so that reloading, going back and new tabs work.
import { useEffect, useState } from 'preact/hooks';
import type { Screen, Viewpoint } from '../web/protocol.ts';

export interface Address extends Viewpoint {
  /** A message to scroll to. */
  messageId?: string;
}

export function viewpointOf({ me, channel }: Screen): Viewpoint {
  return { memberId: me.id, channelId: channel.id };
}

/** The link to what is on screen, with these changes. */
export function linkTo(screen: Screen, change: Address): string {
  const entries = Object.entries({ ...viewpointOf(screen), ...change }).filter(([, value]) => value);
  return `#${new URLSearchParams(entries)}`;
}

function readAddress(): Address {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

export function useAddress(onChange: () => void): Address {
  const [address, setAddress] = useState(readAddress);
  useEffect(() => {
    const readHash = (): void => {
      setAddress(readAddress());
      onChange();
    };
    addEventListener('hashchange', readHash);
    return () => removeEventListener('hashchange', readHash);
  }, []);
  return address;
}
