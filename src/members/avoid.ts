import type { Store, Transaction } from '../store/store.ts';
import { refusal } from '../text/refusal.ts';
import { type Member, memberRecord, requireMember } from './member.ts';

/** As many mentions as one message can list. */
const MOST_AVOIDED = 75;

/**
 * Puts someone on a member's avoid list. They must have joined on a server that the two share: otherwise
 * nothing may be stored about them, or the answer would tell of their joining elsewhere.
 */
export function avoid(store: Store, userId: string, otherId: string): Promise<'saved' | 'not-joined'> {
  return store.transact(async (tx) => {
    const member = await requireMember(tx, userId);
    if (member.avoids.includes(otherId)) return 'saved';
    const other = await tx.get(memberRecord, otherId);
    if (!other?.servers.some((guildId) => member.servers.includes(guildId))) return 'not-joined';
    if (member.avoids.length >= MOST_AVOIDED) throw refusal('avoid-list-full', { most: MOST_AVOIDED });
    tx.put(memberRecord, userId, { ...member, avoids: [...member.avoids, otherId] });
    tx.put(memberRecord, otherId, { ...other, avoidedBy: [...other.avoidedBy, userId] });
    return 'saved';
  });
}

export function stopAvoiding(store: Store, userId: string, otherId: string): Promise<void> {
  return store.transact(async (tx) => {
    await requireMember(tx, userId);
    await unlist(tx, userId, 'avoids', otherId);
    await unlist(tx, otherId, 'avoidedBy', userId);
  });
}

/** Takes a member who is being erased out of everyone else's record. */
export async function eraseFromAvoidLists(tx: Transaction, userId: string, member: Member): Promise<void> {
  for (const otherId of member.avoids) await unlist(tx, otherId, 'avoidedBy', userId);
  for (const otherId of member.avoidedBy) await unlist(tx, otherId, 'avoids', userId);
}

async function unlist(
  tx: Transaction,
  ownerId: string,
  list: 'avoids' | 'avoidedBy',
  listedId: string,
): Promise<void> {
  const owner = await tx.get(memberRecord, ownerId);
  if (owner) tx.put(memberRecord, ownerId, { ...owner, [list]: owner[list].filter((id) => id !== listedId) });
}
