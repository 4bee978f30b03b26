// Many people answering at once.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Person } from '../../src/stand-in/driver/person.ts';
import type { BotReply, Shown } from '../../src/stand-in/driver/shown.ts';
import { countProblems, type Figures, type Installation, percentile } from './installation.ts';
import { invitationIn, invite } from './invite.ts';
import { ASK, PICK, soon, TIMES_MENU } from './traffic.ts';

const PLAN_SIZE = 25;
const OTHERS_EVERY_MS = 500;
const RIGHT_WITHIN_MS = 60_000;

interface Timed {
  /** Both are missing if Discord's three seconds were missed. */
  acknowledgeMs?: number;
  replyMs?: number;
}

async function timed(act: () => Promise<BotReply>): Promise<Timed> {
  const startedAt = performance.now();
  const answer = await act().catch(() => undefined);
  if (!answer) return {};
  return { acknowledgeMs: answer.interaction.acknowledgedInMs, replyMs: performance.now() - startedAt };
}

function figuresOf(name: string, all: Timed[]): Figures {
  const answered = all.filter(({ replyMs }) => replyMs !== undefined);
  const times = (field: keyof Timed): number[] => answered.map((one) => one[field]);
  return {
    [name]: all.length,
    [`${name}: unanswered`]: all.length - answered.length,
    [`${name}: slowest acknowledgement, ms`]: percentile(times('acknowledgeMs'), 100),
    [`${name}: median reply, ms`]: percentile(times('replyMs'), 50),
    [`${name}: slowest reply, ms`]: percentile(times('replyMs'), 100),
  };
}

/** The seconds until the invitation counts so many as going, if it does within a minute. */
async function secondsUntilRight(invitation: Shown, going: number): Promise<number | undefined> {
  for (const from = performance.now(); performance.now() - from < RIGHT_WITHIN_MS; await sleep(50))
    if (invitation.text.includes(`Going (${going})`)) return (performance.now() - from) / 1000;
  return undefined;
}

/** Fourteen guests press **Going** a quarter of a second apart, which is more than Discord takes edits for. */
export async function burst(installation: Installation): Promise<Figures> {
  await installation.start();
  const [{ server, people }] = installation.servers;
  const invitation = await invite(people.slice(0, 15), server.general);
  const presses: Promise<Timed>[] = [];
  for (const guest of people.slice(1, 15)) {
    await sleep(250);
    presses.push(timed(() => guest.press(invitation, 'Going')));
  }
  const seconds = await secondsUntilRight(invitation, 15);
  return {
    ...figuresOf('presses', await Promise.all(presses)),
    'from the last press until the invitation is right, s': seconds,
    failures: countProblems(installation),
  };
}

/** Everyone in some plans of 25 presses `each` times, all at once. Meanwhile another server's members run `/plan`. */
export async function crowd(installation: Installation, plans: number, each: number): Promise<Figures> {
  await installation.start();
  const [{ server, people }, elsewhere] = installation.servers;
  const wanted: (() => Promise<BotReply>)[] = [];
  for (let plan = 0; plan < plans; plan++) {
    const party = people.slice(plan * PLAN_SIZE, (plan + 1) * PLAN_SIZE);
    const invitation = await invite(party, server.addChannel(`room-${plan}`));
    for (let left = each; left > 0; left--)
      for (const guest of party) wanted.push(() => guest.press(invitation, left % 2 ? 'Going' : 'Maybe'));
  }
  const cpuBefore = installation.fleet.cpuSeconds;
  let [callbacks, cpuToAcknowledge] = [0, undefined];
  installation.discord.faults.onRequest = ({ path }) => {
    if (path.endsWith('/callback') && ++callbacks === wanted.length)
      cpuToAcknowledge = installation.fleet.cpuSeconds - cpuBefore;
    return undefined;
  };
  const presses = Promise.all(wanted.map(timed));
  const commands: Promise<Timed>[] = [];
  while (!(await Promise.race([presses, sleep(OTHERS_EVERY_MS)]))) {
    const member = elsewhere.people[commands.length % elsewhere.people.length];
    commands.push(timed(() => member.run('plan', { what: 'Meanwhile' })));
  }
  return {
    ...figuresOf('presses', await presses),
    ...figuresOf("others' commands", await Promise.all(commands)),
    'CPU until all were acknowledged, s': cpuToAcknowledge,
    'CPU, s': installation.fleet.cpuSeconds - cpuBefore,
    'errors logged': installation.fleet.errors.length,
  };
}

/** An open call fills its 500 seats in ten seconds. Half of those who sign up have not joined. */
export async function signUps(installation: Installation): Promise<Figures> {
  await installation.start();
  const { fleet } = installation;
  const [{ server, people }] = installation.servers;
  const [organiser] = people;
  await organiser.press(
    await organiser.run('plan', { what: 'Club night', when: 'tomorrow 7pm', open: true }),
    'Post the open call',
  );
  const invitation = await invitationIn(server.general);
  const crowd = people.map((person, n) => (n % 2 ? server.addMember(`Visitor ${n}`) : person));
  const { all, cpuFigures } = await inSteadyStream(fleet, crowd, 20, (person) =>
    person.press(invitation, 'Going'),
  );
  return {
    ...figuresOf('sign-ups', all),
    ...cpuFigures,
    'from the last reply until the invitation is right, s': await secondsUntilRight(invitation, crowd.length),
    failures: countProblems(installation),
  };
}

/** 500 people answer an open question within a minute. Each opens their menu and ticks every second time. */
export async function openQuestion(installation: Installation): Promise<Figures> {
  await installation.start();
  const { fleet } = installation;
  const [{ server, people }] = installation.servers;
  const [organiser] = people;
  await organiser.press(await organiser.run('plan', { what: 'Club night', open: true }), ASK);
  const question = await soon('No question was posted', () =>
    server.general.posts.findLast(({ buttons }) => buttons.includes(PICK)),
  );
  const pick = async (person: Person, n: number): Promise<BotReply> => {
    const menu = await person.press(question, PICK);
    const times = menu.selects[0].options.filter((_, index) => (index + n) % 2 === 0);
    return person.choose(
      menu,
      TIMES_MENU,
      times.map(({ value }) => value),
    );
  };
  const { all, cpuFigures } = await inSteadyStream(fleet, people, 120, pick);
  return { ...figuresOf('picks', all), ...cpuFigures, failures: countProblems(installation) };
}

/** Has 500 people act, one every `everyMs`. The figures show whether the last cost more than the first. */
async function inSteadyStream(
  fleet: Installation['fleet'],
  people: Person[],
  everyMs: number,
  act: (person: Person, n: number) => Promise<BotReply>,
): Promise<{ all: Timed[]; cpuFigures: Figures }> {
  const acts: Promise<Timed>[] = [];
  const cpuSeconds: number[] = [];
  const startedAt = performance.now();
  for (const [n, person] of people.entries()) {
    await sleep(startedAt + n * everyMs - performance.now());
    if (n % 100 === 0) cpuSeconds.push(fleet.cpuSeconds);
    acts.push(timed(() => act(person, n)));
  }
  const all = await Promise.all(acts);
  const cpuFigures = {
    'CPU for each of the first hundred, ms': (cpuSeconds[1] - cpuSeconds[0]) * 10,
    'CPU for each of the last hundred, ms': (fleet.cpuSeconds - cpuSeconds[4]) * 10,
  };
  return { all, cpuFigures };
}
