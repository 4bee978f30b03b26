import { expect, vi } from 'vitest';
import type { Person } from '../../src/stand-in/driver/person.ts';
import { Room } from '../../src/stand-in/driver/room.ts';
import type { Shown } from '../../src/stand-in/driver/shown.ts';
import { createWorld, type World, type WorldOptions } from './world.ts';

export { NOW } from './world.ts';

export const at = (iso: string) => Date.parse(`${iso}Z`);
export const ids = (...people: { id: string }[]) => people.map(({ id }) => id).sort();

/** Ann and four friends who all know each other. To Ann, Bo is closest, then Cy, Di and Ed. */
export async function fiveFriends(options: WorldOptions = {}) {
  const world = await createWorld(options);
  const [ann, bo, cy, di, ed] = await meet(world);
  return { world, ann, bo, cy, di, ed };
}

export async function meet(world: World, names: (string | Person)[] = ['Ann', 'Bo', 'Cy', 'Di', 'Ed']) {
  const people = await world.join(names);
  const [first, ...others] = people;
  await Promise.all([
    world.befriend(people),
    ...others.map((other, index) => world.befriend([first, other], 2 ** (others.length - index))),
  ]);
  return people;
}

/** Plans board games for three on Friday at seven, unless told otherwise, and gives the invitation. */
export async function invite(world: World, organiser: Person, options: Record<string, unknown> = {}) {
  const given = { what: 'Board games', people: 3, when: 'fri 7pm', ...options };
  const preview = await organiser.run('plan', given);
  const [, previewId] = preview.record.components[0].components[0].custom_id.split(':');
  const sent = await organiser.press(preview, 'Send invitations');
  expect(sent.text).toMatch(/has been sent|is saved/);
  const rooms = [...world.discord.platform.channels.values()];
  const room = rooms.find(({ id }) => id === sent.channelId);
  const isNew = (post) => post.record.components[0].components[0].custom_id.includes(previewId);
  return vi.waitUntil(
    () =>
      invitationsIn(new Room(world.discord.platform, room)).findLast(
        (post) => post.buttons.length > 0 && isNew(post),
      ),
    20_000,
  );
}

export function invitationsIn(room: { posts: Shown[] }) {
  return room.posts.filter((post) => post.embeds[0]?.fields?.[0]?.name.startsWith('Going'));
}

/** Waits until a list on the invitation holds exactly these people. */
export async function expectListed(invitation: Shown, heading: string, ...people: { id: string }[]) {
  await expect
    .poll(() => invitation.listed(`${heading} (`).sort(), { message: heading })
    .toEqual(ids(...people));
}

export function postsLike(room: { posts: Shown[] }, pattern: RegExp) {
  return room.posts.filter(({ text }) => pattern.test(text));
}

/** The guests that a preview proposes. */
export function guestsOf(preview: Shown, organiser: Person) {
  const line = preview.text.split('\n').find((one) => one.startsWith('👥')) ?? '';
  return preview.mentions.filter((id) => id !== organiser.id && line.includes(id)).sort();
}

/** The values of all stored records of one kind. */
export async function stored(world: World, kind: string) {
  const values = [];
  for await (const record of world.bot.store.scan()) if (record.kind === kind) values.push(record.value);
  return values;
}

/** The message with its rare controls showing. */
export function more(person: Person, message: Shown) {
  return message.buttons.includes('More') ? person.press(message, 'More') : message;
}

/** The custom id of a button, for pressing it after it has gone. */
export function idOf(message: Shown, label: string) {
  return message.record.components.flatMap((row) => row.components).find((part) => part.label === label)
    .custom_id;
}

export function selectOf(message: Shown, placeholder: string) {
  return message.selects.find((select) => select.placeholder === placeholder);
}

/** Previews a plan, asks which times work, and gives the question. */
export async function askTimes(world: World, organiser: Person, options: Record<string, unknown>) {
  const preview = await organiser.run('plan', { what: 'Dinner', when: 'this week', ...options });
  expect((await organiser.press(preview, 'Ask which times work')).text).toContain('I have asked');
  return postsLike(world.channel, /asks .* which times work/).at(-1);
}

/** Opens the menu of a question or a notice, and picks every time on these days, such as "Wed". */
export async function pickDays(
  guest: Person,
  message: Shown,
  days: string[],
  placeholder = 'Times that work',
) {
  const menu = selectOf(message, placeholder) ? message : await guest.press(message, 'Pick my times');
  const options = selectOf(menu, placeholder).options.filter(({ label }) =>
    days.some((day) => label.startsWith(day)),
  );
  return guest.choose(
    menu,
    placeholder,
    options.map(({ value }) => value),
  );
}

/** Sends the **Edit** form of a plan, and confirms the move if a new time was typed. */
export async function editPlan(person: Person, controls: Shown, fields: Record<string, string>) {
  const reply = await person.submit(await person.press(controls, 'Edit'), fields);
  return reply.buttons[0]?.startsWith('Move to') ? person.press(reply, /^Move to/) : reply;
}
