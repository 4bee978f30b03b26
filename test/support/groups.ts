import type { Person } from '../../src/stand-in/driver/person.ts';
import type { Shown } from '../../src/stand-in/driver/shown.ts';
import type { World } from './world.ts';

/** The groups that a message shows, by number. */
export function groupsIn(message: Shown): Map<number, string[]> {
  const groups = [...message.text.matchAll(/^\*\*\p{L}+ (\d+)\*\*.*\n(<@.*)/gmu)];
  return new Map(groups.map(([, number, people]) => [Number(number), people.match(/\d{17,}/g).sort()]));
}

export function groupOf(message: Shown, { id }: { id: string }): number | undefined {
  return [...groupsIn(message)].find(([, people]) => people.includes(id))?.[0];
}

/** Posts an open call, or with another button an open question, and gives its message. */
export async function openCall(
  world: World,
  organiser: Person,
  options: object,
  send = 'Post the open call',
) {
  const known = world.channel.posts.length;
  await organiser.press(await organiser.run('plan', { open: true, ...options }), send);
  await world.idle();
  return world.channel.posts[known];
}

export async function previewOfGroups(organiser: Person, message: Shown, size: string) {
  const first = await organiser.press(await organiser.press(message, 'Manage'), 'Split into groups');
  return organiser.choose(first, 'Group size', size);
}
