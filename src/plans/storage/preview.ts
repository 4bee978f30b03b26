import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { noMatchSchema } from '../../matching/no-match.ts';
import { proposalSchema, requestSchema } from '../../matching/request.ts';
import { HOUR_MS } from '../../runtime/clock.ts';
import type { RecordType } from '../../store/store.ts';
import { updateAgenda } from './agenda.ts';
import { previewFromVersion1 } from './from-version-1.ts';
import { type PlanStore, requireJoined } from './plan-store.ts';

const KEPT_MS = HOUR_MS;

const proposedSchema = z.object({
  kind: z.literal('proposal'),
  proposal: proposalSchema,
  /** How the group came about. */
  basis: z.enum(['closest', 'next', 'swapped', 'mixed', 'again']),
  /** The groups shown before this one, which "Other groups" passes over. */
  seen: z.array(z.array(z.string())),
  /** The organiser picked the time, so the preview gives no reason for it. */
  timePicked: z.boolean().optional(),
});

const previewSchema = z.object({
  id: z.string(),
  request: requestSchema,
  outcome: z.discriminatedUnion('kind', [
    proposedSchema,
    z.object({
      kind: z.literal('no-match'),
      noMatch: noMatchSchema,
      /** The proposal from before the change that left no group, to which the organiser can go back. */
      before: z.object({ request: requestSchema, outcome: proposedSchema }).optional(),
    }),
  ]),
  /** Rises with every change. Buttons carry it, so that what is sent is what the organiser saw. */
  revision: z.int(),
  expiresAt: z.number(),
});

/** A request with its proposal, or the reason why there is none, before anything is sent. */
export type Preview = z.infer<typeof previewSchema>;
export type PreviewOutcome = Preview['outcome'];
export type Proposed = Extract<PreviewOutcome, { kind: 'proposal' }>;

/** By preview id. */
export const previewRecord: RecordType<Preview> = {
  kind: 'preview',
  version: 2,
  schema: previewSchema,
  migrations: { 1: previewFromVersion1 },
};

/** Short enough to leave room in a nonce, which has 25 characters. */
export function newId(): string {
  return randomBytes(8).toString('hex');
}

function shownIn(outcome: PreviewOutcome): string[] {
  if (outcome.kind === 'no-match')
    return [
      ...(outcome.noMatch.worthAsking?.guestIds ?? []),
      ...(outcome.before ? shownIn(outcome.before.outcome) : []),
    ];
  return [...outcome.proposal.guestIds, ...outcome.seen.flat()];
}

/** Stores a preview under a new id, or as the next revision of the one with `id`. */
export function savePreview(
  { store, clock, signals }: PlanStore,
  { id = newId(), request, outcome }: Pick<Preview, 'request' | 'outcome'> & { id?: string },
): Promise<Preview> {
  return store.transact(async (tx) => {
    const chosenIds = shownIn(outcome).filter((userId) => !request.with.includes(userId));
    await requireJoined(tx, request.guildId, [request.organiserId, ...chosenIds]);
    const revision = ((await tx.get(previewRecord, id))?.revision ?? -1) + 1;
    const preview: Preview = { id, request, outcome, revision, expiresAt: clock.now() + KEPT_MS };
    tx.put(previewRecord, id, preview);
    await updateAgenda(tx, signals, request.guildId, { kind: 'preview', id, dueAt: preview.expiresAt });
    return preview;
  });
}

export function deletePreview({ store, signals }: PlanStore, guildId: string, id: string): Promise<void> {
  return store.transact(async (tx) => {
    tx.delete(previewRecord, id);
    await updateAgenda(tx, signals, guildId, { kind: 'preview', id });
  });
}
