import type { Person } from '../../src/stand-in/driver/person.ts';
import type { Room } from '../../src/stand-in/driver/room.ts';
import type { BotReply, Shown } from '../../src/stand-in/driver/shown.ts';
import { SEND, soon } from './traffic.ts';

/** Previews a plan for exactly these people, so many days ahead. */
export function preview([organiser, ...guests]: Person[], room: Room, days: number): Promise<BotReply> {
  const date = new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
  const options = { what: `In ${days} days`, when: `${date} 19:00`, people: guests.length + 1, with: guests };
  return organiser.in(room).run('plan', options);
}

/** Sends such a plan, and gives its invitation once that has both reactions. */
export async function invite(people: Person[], room: Room, days = 7): Promise<Shown> {
  await people[0].press(await preview(people, room, days), SEND);
  return invitationIn(room);
}

export function invitationIn(room: Room): Promise<Shown> {
  return soon('No invitation was posted', () => {
    const post = room.posts.findLast(({ buttons }) => buttons.includes('Going'));
    return post?.record.reactions.size === 2 ? post : undefined;
  });
}
