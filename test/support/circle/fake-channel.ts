import type { MatchingDeps } from '../../../src/matching/deps.ts';
import { notePageDrawn, outdatedPage } from '../../../src/plans/delivery/group-pages.ts';
import {
  addresseesOf,
  noteAddedToThread,
  noteDrawn,
  noteEvent,
  noteEventStarted,
  notePosted,
  noteThreadName,
  notInThread,
} from '../../../src/plans/delivery/invitation.ts';
import { NOTICE_KINDS } from '../../../src/plans/delivery/notice-kinds.ts';
import {
  isReminder,
  nextNotice,
  noteNoticeSent,
  noteNoticeTidied,
} from '../../../src/plans/delivery/notices.ts';
import type { Notice } from '../../../src/plans/model/delivery.ts';
import type { Plan } from '../../../src/plans/model/plan.ts';
import { hasTime, isAsking } from '../../../src/plans/model/plan.ts';
import type { PlanStore } from '../../../src/plans/storage/plan-store.ts';
import type { Ping } from '../../../src/plans/use-cases/pings.ts';
import { occasionOf, takePings } from '../../../src/plans/use-cases/pings.ts';
import { markLost, recordDelivery, recordFailedDm } from '../../../src/plans/use-cases/recording.ts';

/** A message that the bot has sent, or its adding people to a thread. */
export interface Post extends Pick<Notice, 'via' | 'aboutIds' | 'aboutTime' | 'actorId'> {
  id: string;
  planId: string;
  at: number;
  kind: Ping['kind'];
  /** Everyone whom it addresses. */
  userIds: readonly string[];
  /** Those of them who were notified. */
  pingedIds: readonly string[];
  state: 'standing' | 'deleted' | 'shrunk';
}

type Deps = PlanStore & Pick<MatchingDeps, 'directory'>;
type Outgoing = Ping & Partial<Pick<Notice, 'via' | 'aboutIds' | 'aboutTime'>>;

/** Does the chores of `discord/invitations/` without Discord, and keeps what they would have sent. */
export class FakeChannel {
  readonly posts: Post[] = [];
  /** Members to whom a DM cannot be sent. */
  readonly closedDms = new Set<string>();
  readonly #deps: Deps;

  constructor(deps: Deps) {
    this.#deps = deps;
  }

  readonly chores = {
    post: (plan: Plan) => this.#postInvitation(plan),
    redraw: (plan: Plan) => this.#redraw(plan),
    notify: (plan: Plan) => this.#notify(plan),
    tidyNotice: (plan: Plan) => this.#tidy(plan),
    redrawGroups: (plan: Plan) =>
      this.#note(plan, (current) => notePageDrawn(current, outdatedPage(plan)?.messageId, plan)),
    fillThread: (plan: Plan) => this.#fillThread(plan),
    renameThread: (plan: Plan) => this.#note(plan, (current) => noteThreadName(current, plan.details.what)),
    syncEvent: (plan: Plan) =>
      this.#note(plan, (current) => noteEvent(current, { sequence: plan.delivery.sequence })),
    startEvent: (plan: Plan) => this.#note(plan, noteEventStarted),
  };

  find(messageId: string | undefined): Post | undefined {
    return this.posts[Number(messageId)];
  }

  #note(plan: Plan, note: (current: Plan) => void): Promise<unknown> {
    return recordDelivery(this.#deps, plan.id, note);
  }

  #add(plan: Plan, outgoing: Outgoing, pingedIds: readonly string[]): string {
    const { kind, userIds, actorId, aboutIds, aboutTime, via = 'channel' } = outgoing;
    const id = String(this.posts.length);
    const content = { kind, via, userIds, pingedIds, actorId, aboutIds, aboutTime };
    this.posts.push({ id, planId: plan.id, at: this.#deps.clock.now(), state: 'standing', ...content });
    return id;
  }

  async #post(plan: Plan, outgoing: Outgoing): Promise<string> {
    return this.#add(plan, outgoing, await takePings(this.#deps, plan, outgoing));
  }

  async #postInvitation(plan: Plan): Promise<void> {
    const { invitation, posting } = plan.delivery;
    if (invitation.kind !== 'unposted') return;
    const id = await this.#post(plan, {
      kind: 'invitation',
      occasion: `${plan.id}i${posting}`,
      userIds: addresseesOf(plan),
      actorId: invitation.actorId,
    });
    await this.#note(plan, (current) => notePosted(current, id, { asQuestion: isAsking(plan) }));
  }

  #redraw(plan: Plan): Promise<unknown> {
    const { invitation, revision } = plan.delivery;
    if (invitation.kind === 'posted' && this.find(invitation.id)?.state === 'deleted')
      return markLost(this.#deps, plan, 'deleted');
    const drawn = { revision, isThreadless: false, hasReactions: !plan.ended && hasTime(plan) };
    return this.#note(plan, (current) => noteDrawn(current, drawn));
  }

  async #notify(plan: Plan): Promise<unknown> {
    const notice = nextNotice(plan);
    if (!notice) return;
    const outgoing = { ...notice, occasion: occasionOf(plan, notice) };
    if (notice.via === 'channel') {
      if (notice.kind === 'nudge' || notice.kind === 'reminder')
        await this.#deps.directory.lookUp(plan.details, notice.userIds);
      const id = await this.#post(plan, outgoing);
      return this.#note(plan, (current) => noteNoticeSent(current, notice, id));
    }
    const [userId] = await takePings(this.#deps, plan, outgoing);
    const dmsClosed = userId !== undefined && this.closedDms.has(userId);
    if (dmsClosed || (!userId && !isReminder(notice.kind)))
      return recordFailedDm(this.#deps, plan.id, notice, { dmsClosed });
    if (userId) this.#add(plan, outgoing, [userId]);
    return this.#note(plan, (current) => noteNoticeSent(current, notice));
  }

  async #tidy(plan: Plan): Promise<void> {
    const notice = plan.delivery.postedNotices.find(({ userIds }) => userIds.length === 0);
    const post = this.find(notice?.messageId);
    if (!notice) return;
    if (post) post.state = NOTICE_KINDS[notice.kind].afterwards === 'deleted' ? 'deleted' : 'shrunk';
    await this.#note(plan, (current) => noteNoticeTidied(current, notice));
  }

  async #fillThread(plan: Plan): Promise<void> {
    const userIds = notInThread(plan);
    const actorId = plan.delivery.thread?.actorId;
    await this.#post(plan, {
      kind: 'thread',
      occasion: `${plan.id}t${plan.delivery.posting}`,
      userIds,
      actorId,
    });
    await this.#note(plan, (current) => noteAddedToThread(current, userIds));
  }
}
