import type { Member } from '../../src/members/member.ts';

/** A member of server 1 who has set nothing but a zone. */
export const PLAIN_MEMBER: Member = {
  zone: 'UTC',
  hours: [],
  away: [],
  remindByDm: false,
  servers: ['1'],
};
