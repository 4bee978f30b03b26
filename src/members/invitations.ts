import { z } from 'zod';
import type { Community } from '../servers/community.ts';
import type { RecordType, Store } from '../store/store.ts';
import { circleOf } from './circle.ts';

const invitationsFromSchema = z.enum(['anyone', 'circle', 'nobody']);

/** Whose plans someone may be invited to. */
export type InvitationsFrom = z.infer<typeof invitationsFromSchema>;

/** By user id. It is apart from the member's record, because it needs no joining. Without one, anyone may invite. */
export const invitationsRecord: RecordType<InvitationsFrom> = {
  kind: 'invitations-from',
  version: 1,
  schema: invitationsFromSchema,
};

export function setInvitationsFrom(store: Store, userId: string, from: InvitationsFrom): Promise<void> {
  return store.transact(async (tx) => {
    if (from === 'anyone') tx.delete(invitationsRecord, userId);
    else tx.put(invitationsRecord, userId, from);
  });
}

/** Only the guest's own circle counts, so nobody gets in by declaring them a friend. */
export function takesInvitations(
  community: Community,
  { userId, from = 'anyone' }: { userId: string; from: InvitationsFrom | undefined },
  organiserId: string,
): boolean {
  if (from === 'circle') return circleOf(community, userId).includes(organiserId);
  return from === 'anyone';
}
