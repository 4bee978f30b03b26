import { enrol } from '../servers/roster.ts';
import { openServer, type ServerDeps, saveServer } from '../servers/server.ts';
import { refusal } from '../text/refusal.ts';
import { type Member, memberRecord } from './member.ts';
import { DEFAULT_HOURS } from './usual-time.ts';

/** A field that is absent stays unchanged. */
export interface Habits {
  zone?: string | undefined;
  hours?: Member['hours'] | undefined;
}

export interface Joined {
  member: Member;
  /** Their record beforehand, if they had one. */
  before: Member | undefined;
}

/**
 * Opts someone in on a server. Doing it again only changes their zone or hours. Someone who was told that they
 * would not be counted has not agreed to it.
 */
export function join(
  { store, clock, signals }: ServerDeps,
  guildId: string,
  userId: string,
  habits: Habits,
  agreesToCounting = true,
): Promise<Joined> {
  return store.transact(async (tx) => {
    const before = await tx.get(memberRecord, userId);
    if (before?.erasing) throw refusal('join-still-erasing');
    const zone = habits.zone ?? before?.zone;
    if (!zone) throw refusal('join-needs-zone');
    const member: Member = {
      away: [],
      remindByDm: false,

      ...before,
      zone,
      hours: habits.hours ?? before?.hours ?? [...DEFAULT_HOURS],
      servers: [...new Set(before?.servers).add(guildId)],
    };
    tx.put(memberRecord, userId, member);
    // Even if they have joined: a first try may have been saved without this process hearing of it.
    const server = await openServer(tx, guildId, clock.now());
    await enrol({ tx, guildId, server }, userId, clock.now(), agreesToCounting);
    await saveServer(tx, signals, guildId, server);
    return { member, before };
  });
}
