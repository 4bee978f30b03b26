import type { Directory } from '../../matching/deps.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import type { Log } from '../../runtime/log.ts';
import type { ServerTextDeps } from '../plumbing/server-text.ts';
import type { InvitationEvents } from './invitation-events.ts';
/** The dependencies for updating a plan's messages, thread and event on Discord. */
export interface ChoreDeps extends PlanStore, ServerTextDeps {
  log: Log;
  directory: Directory;
  invitations: Pick<InvitationEvents, 'whilePosting' | 'posted'>;
}
