import { z } from 'zod';
import type { Reader, RecordType } from '../store/store.ts';
import { refusal } from '../text/refusal.ts';
import { awaySchema } from './away.ts';

const memberSchema = z.object({
  /** An IANA name. */
  zone: z.string(),
  /** Usual hours as wall-clock minutes from Monday 00:00. A span may run past the end of the week. */
  hours: z.array(z.tuple([z.int(), z.int()]).readonly()),
  away: z.array(awaySchema),
  remindByDm: z.boolean(),
  /** Their Discord locale, kept only for reminders by direct message, which answer no click of theirs. */
  locale: z.string().optional(),
  /** The channel of those direct messages, since Discord limits how often one is opened. */
  dmChannelId: z.string().optional(),
  /** The servers on which they have joined. */
  servers: z.array(z.string()),
  /** Version 1 kept the avoid list here. It moves to a record of its own when it is next changed. */
  avoidsOfVersion1: z.array(z.string()).optional(),
  /** Set, while `servers` is empty, during erasure: the servers that may still hold something of theirs. */
  erasing: z.array(z.string()).optional(),
});

/** What a member has told the bot. One record serves all of their servers. */
export type Member = z.infer<typeof memberSchema>;

/** By user id. */
export const memberRecord: RecordType<Member> = {
  kind: 'member',
  version: 3,
  schema: memberSchema,
  // An absence of version 2 is one without hours or a pattern.
  migrations: { 1: memberFromVersion1, 2: (old) => old },
};

function memberFromVersion1(old: unknown): unknown {
  const { avoids, avoidedBy: _, ...rest } = z.looseObject({ avoids: z.array(z.string()) }).parse(old);
  return avoids.length > 0 ? { ...rest, avoidsOfVersion1: avoids } : rest;
}

/** The member, if they have joined on this server, or on any when none is given. */
export async function findMember(
  reader: Reader,
  userId: string,
  guildId?: string,
): Promise<Member | undefined> {
  const member = await reader.get(memberRecord, userId);
  const joined = guildId === undefined ? member?.servers.length : member?.servers.includes(guildId);
  return joined ? member : undefined;
}

export async function requireMember(reader: Reader, userId: string, guildId?: string): Promise<Member> {
  const member = await findMember(reader, userId, guildId);
  if (!member) throw refusal('refused-not-joined');
  return member;
}
