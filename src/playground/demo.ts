import { MINUTE_MS } from '../runtime/clock.ts';
import type { Person } from '../stand-in/driver/person.ts';
import type { Shown } from '../stand-in/driver/shown.ts';
import { CLUBS } from './sample/clubs.ts';
import { HISTORY_DAYS } from './sample/community.ts';
import { openSandbox, type Sandbox } from './sandbox.ts';
import { Transcript } from './transcript.ts';
import { until } from './until.ts';

const JUST_BEFORE_MS = 30 * MINUTE_MS;
const MENU = 'Times that work';

/** Plays one plan, and prints the conversation. Only the members' moves are written here: the bot decides the rest. */
export async function playDemo(print: (text: string) => void, now?: number): Promise<void> {
  const sandbox = await openSandbox({ clubs: CLUBS.slice(0, 1), now });
  try {
    await play(sandbox, print);
  } finally {
    await sandbox.close();
  }
}

async function play({ discord, community, clock }: Sandbox, print: (text: string) => void): Promise<void> {
  const { residents, server } = community;
  const [first] = residents;
  if (!first) throw new Error('The community is empty');
  const { person: organiser, zone } = first;
  const transcript = new Transcript(discord.platform, zone);
  const people = (ids: string[]): Person[] =>
    ids.flatMap((id) => residents.find(({ person }) => person.id === id)?.person ?? []);
  const press = (person: Person, message: Shown, label: string): Promise<Shown> => {
    print(`${person.name} presses [${label}]\n`);
    return person.press(message, label);
  };
  let postsRead = server.general.posts.length;
  const readPost = async (what: string): Promise<Shown> => {
    const post = await until(what, () => server.general.posts[postsRead]);
    postsRead++;
    print(transcript.message(post));
    return post;
  };

  print(
    `This is the real bot on a stand-in for Discord. ${residents.length} fictional members have joined it and chatted`,
  );
  print(
    `for ${HISTORY_DAYS} days, and a few have linked a calendar. Times are ${organiser.name}'s (${zone}).\n`,
  );
  print(`${organiser.name} types /plan what: Board games\n`);
  const preview = await organiser.run('plan', { what: 'Board games' });
  print(transcript.message(preview));
  await press(organiser, preview, 'Ask which times work');
  const plan = await readPost('the question');

  const guests = people(plan.listed('Not answered'));
  for (const [turn, guest] of guests.entries()) {
    const menu = await press(guest, plan, 'Pick my times');
    if (turn === 0) print(transcript.message(menu));
    // Each guest picks one time that nobody else picks, and one that they all pick.
    const options = menu.selects.find(({ placeholder }) => placeholder === MENU)?.options ?? [];
    const picks = options.filter((_, index) => index === turn || index === guests.length);
    print(`${guest.name} picks ${picks.map(({ label }) => label).join(' and ')}\n`);
    await guest.choose(
      menu,
      MENU,
      picks.map(({ value }) => value),
    );
  }
  await readPost('the settled time');
  await until('the invitation', () => plan.listed('Going').length > guests.length);
  print('The question has become the invitation:\n');
  print(transcript.message(plan));

  const [decliner] = guests;
  if (decliner) {
    print(transcript.message(await press(decliner, plan, "Can't make it")));
    await readPost('the word to the organiser');
    const offer = await readPost('the offer of the seat');
    await discord.idle();
    for (const guest of people(plan.listed('Not answered'))) await press(guest, offer, 'Take the seat');
    await until('the answer', () => plan.listed('Not answered').length === 0);
  }

  await discord.idle();
  postsRead = server.general.posts.length;
  print('The clock moves on to half an hour before.\n');
  clock.advance((plan.times[0] ?? 0) - JUST_BEFORE_MS - clock.now());
  await readPost('the reminder');

  print('The invitation now reads:\n');
  print(transcript.message(plan));
  print(transcript.field(plan, 'Going'));
}
