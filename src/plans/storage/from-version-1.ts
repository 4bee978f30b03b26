import { z } from 'zod';
import { migrateRequest } from '../../matching/request.ts';

// A value that is damaged passes through unchanged, for the record's schema to refuse.

const holdsRequest = z.looseObject({ request: z.unknown() });

const planOfVersion1 = z.looseObject({
  id: z.string(),
  request: z.looseObject({ organiserId: z.string() }),
  guests: z.array(z.looseObject({})),
  repeat: z
    .object({
      every: z.string(),
      anchor: z.number(),
      guestIds: z.array(z.string()),
      round: z.number(),
      notBefore: z.number().optional(),
      missed: z.number(),
    })
    .optional(),
});

export function planFromVersion1(old: unknown): unknown {
  const { data: plan } = planOfVersion1.safeParse(old);
  if (!plan) return old;
  const { repeat } = plan;
  return {
    ...plan,
    request: migrateRequest(plan.request),
    atLeast: plan.seats,
    keptFilled: plan.seats,
    // In version 1 everyone who was out was replaced, named or not.
    guests: plan.guests.map((guest) => ({
      ...guest,
      absence: guest.place === 'out' ? 'replace' : undefined,
      wasOffered: guest.offerEndsAt !== undefined,
      // Version 1 added nobody to a plan's thread, and to do that now would ping them.
      inThread: plan.threadId !== undefined,
    })),
    round: repeat && {
      seriesId: plan.id,
      every: repeat.every,
      organiserId: plan.request.organiserId,
      isLatest: true,
      nextAt: repeat.notBefore,
      // Version 1 stored the number of the next round, whereas a series stores the number of the latest.
      unsaved: {
        anchor: repeat.anchor,
        round: repeat.round - 1,
        missed: repeat.missed,
        regularIds: repeat.guestIds,
      },
    },
    meetingCounted: plan.status === 'over',
  };
}

const noMatchOfVersion1 = z.object({ impasse: z.looseObject({ remedies: z.array(holdsRequest) }) });

export function previewFromVersion1(old: unknown): unknown {
  const { data: preview } = holdsRequest.safeParse(old);
  if (!preview) return old;
  const request = migrateRequest(preview.request);
  const noMatch = noMatchOfVersion1.safeParse(preview.outcome).data?.impasse;
  if (!noMatch) return { ...preview, request };
  const remedies = noMatch.remedies.map((remedy) => ({ ...remedy, request: migrateRequest(remedy.request) }));
  return { ...preview, request, outcome: { kind: 'no-match', noMatch: { ...noMatch, remedies } } };
}
