import type { Avoids } from '../../matching/eligibility.ts';
import type { Need } from '../../matching/needs.ts';
import type { Interval } from '../../runtime/interval.ts';
import type { Plan } from './plan.ts';

/** What can happen to a plan that somebody may need to hear of. `delivery/who-hears.ts` has a row for each kind. */
export type Change =
  // Seats.
  | { kind: 'invited'; userIds: string[] }
  | { kind: 'offered'; userIds: string[]; clashes?: boolean }
  | { kind: 'seated'; userIds: string[] }
  | { kind: 'removed'; userId: string; hadAnswered: boolean }
  | { kind: 'seat-requested'; byId: string }
  /** Their request for a seat was granted, but no seat is free yet. */
  | { kind: 'admitted'; userId: string }
  | { kind: 'turned-down'; userId: string }
  | { kind: 'seat-held'; byId: string }
  /** A guest who was going, or may have been, no longer is, or no longer holds a role that is needed. */
  | { kind: 'stepped-back'; byId: string }
  | { kind: 'accepted'; userIds: string[] }
  /** A guest who is going has become busy at the plan's time, by their calendar. */
  | { kind: 'calendar-clash'; userId: string }
  // Whether the plan is on.
  | { kind: 'no-longer-on'; byId?: string | undefined }
  | { kind: 'no-replacement'; byId?: string | undefined }
  | { kind: 'short-at-headcount' }
  | { kind: 'need-dropped' }
  | { kind: 'filled' }
  // Time.
  | { kind: 'nudged'; userIds: string[] }
  | { kind: 'reminder-due'; lead: 'day' | 'hour' }
  | { kind: 'moved' }
  | { kind: 'lengthened' }
  /** The length has changed in a way that lets the answers stand. */
  | { kind: 'length-changed' }
  | { kind: 'asked' }
  | { kind: 'times-added' }
  | { kind: 'question-short' }
  | { kind: 'guests-may-decide'; userIds: string[] }
  | { kind: 'settled'; unseatedIds: string[] }
  | { kind: 'question-lapsed' }
  // Groups.
  | { kind: 'groups-posted' }
  | { kind: 'regrouped'; userIds: string[] }
  | { kind: 'left-over'; userIds: string[] }
  // Details.
  | { kind: 'place-changed' }
  | { kind: 'handed-over' }
  | { kind: 'cancelled' }
  // A series. These happen to one of its rounds.
  | { kind: 'round-made' }
  | { kind: 'round-differs'; absentIds: string[] }
  | { kind: 'round-skipped'; start: number; shortRoles?: Need[] | undefined }
  | { kind: 'regular-left'; byId: string }
  | { kind: 'regular-dropped'; userIds: string[] }
  | { kind: 'regular-missing'; userId: string }
  | { kind: 'series-in-doubt' }
  | { kind: 'series-paused' }
  | { kind: 'series-orphaned' }
  | { kind: 'series-handed-over' }
  | { kind: 'series-ended'; userIds: string[]; cancelsRounds?: boolean };

/** What the rules need to know beside the plan. */
export interface PlanContext {
  now: number;
  /** The organiser or moderator whose change this is. */
  actorId?: string | undefined;
  avoids: Avoids;
  /** Whether a member allows direct messages. */
  takesDms(userId: string): boolean;
  /** Whether someone who waits or is asked has accepted another plan at that time. */
  hasOtherPlan(userId: string, time: Interval): boolean;
  /** False for someone who has not joined, on a server that keeps to those who have. */
  mayTakePart(userId: string): boolean;
  /** Someone's roles, if Discord has just said what they are. */
  rolesOf(userId: string): readonly string[] | undefined;
}

/** An action edits the copy of the plan that it is given, and returns the changes. It has no other effects. */
export type Action = (plan: Plan, context: PlanContext) => Change[];
