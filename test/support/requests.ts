import type { PlanRequest } from '../../src/matching/request.ts';

export function requestFor(changes: Partial<PlanRequest>): PlanRequest {
  return {
    guildId: '1',
    channelId: '2',
    organiserId: '3',
    zone: 'UTC',
    what: 'Tea',
    people: 4,
    when: { startWindows: [[0, 1]], fixed: true, minutes: 120, reading: { kind: 'verbatim', text: 'then' } },
    with: [],
    without: [],
    reach: 2,
    ...changes,
  };
}
