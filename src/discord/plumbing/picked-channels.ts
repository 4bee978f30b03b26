import {
  type APIInteractionDataResolvedChannel,
  type GatewayInteractionCreateDispatchData,
  type Interaction,
  PermissionsBitField,
} from 'discord.js';
import QuickLRU from 'quick-lru';

/** A command reads its options as soon as it arrives, so few need to be remembered. */
const REMEMBERED = 500;

/** By interaction id. */
const picked = new QuickLRU<string, APIInteractionDataResolvedChannel[]>({ maxSize: REMEMBERED });

/** Discord says what the member may do in each channel that they picked, and discord.js throws that away. */
export function notePickedChannels({ id, data }: GatewayInteractionCreateDispatchData): void {
  const resolved = data && 'resolved' in data ? data.resolved : undefined;
  if (resolved && 'channels' in resolved && resolved.channels)
    picked.set(id, Object.values(resolved.channels));
}

/** The channels in a command's options that the member can see. The bot need not be able to see them. */
export function pickedChannels({ id }: Interaction): APIInteractionDataResolvedChannel[] {
  return (picked.get(id) ?? []).filter(({ permissions }) =>
    new PermissionsBitField(BigInt(permissions ?? 0)).has('ViewChannel'),
  );
}
