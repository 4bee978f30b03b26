import { unlessRefused } from '../phrases/grammar/examples.ts';
import { scheduleMessage } from '../phrases/when/schedule.ts';
import { timeInTitle } from '../phrases/when/time-in-title.ts';
import { type Message, message } from '../text/message.ts';
import { series } from '../text/series.ts';
import { type Asker, type PlanOptions, readRequest } from './read-request.ts';
import { FEWEST_PEOPLE, fewestOf, MOST_PEOPLE, type PlanRequest } from './request.ts';

// What else the options of a /plan may have meant.

export interface OtherReading {
  label: Message;
  /** What to run the /plan with instead. */
  options: PlanOptions;
}

/** A doubt about what was typed, and the readings to choose from. */
export interface Doubt {
  question: Message;
  readings: OtherReading[];
}

/** What only Discord knows about the roles that were mentioned. */
export interface Roles {
  nameOf(roleId: string): string;
  /** How many besides the organiser have the role and have joined, unless there are too many to ask about. */
  countIn(roleId: string): Promise<number | undefined>;
}

const ROLE = /<@&(\d{1,20})>|@(?:everyone|here)\b/g;
const MOST_ROLES = 2;

function read(options: PlanOptions, asker: Asker): PlanRequest | undefined {
  return unlessRefused(() => readRequest(options, asker));
}

/** "samedi 6h", or "Jogging" at "sunday 6:30". */
function halfOfDay(typed: PlanOptions, asker: Asker): Doubt | undefined {
  if (typed.chosenHalf) return undefined;
  const readings = (['am', 'pm'] as const).flatMap((chosenHalf) => {
    const options = { ...typed, chosenHalf };
    const request = read(options, asker);
    return request ? { label: scheduleMessage(request, request.zone), options } : [];
  });
  return readings.length > 0 ? { question: message('doubt-half-of-day'), readings } : undefined;
}

/** A role in `with`, which takes only people. The role of `@everyone` has the server's id. */
async function roleAmongPeople(typed: PlanOptions, asker: Asker, roles: Roles): Promise<Doubt | undefined> {
  const roleIds = new Set([...(typed.with ?? '').matchAll(ROLE)].map(([, id]) => id ?? asker.guildId));
  const readings: OtherReading[] = [];
  for (const roleId of [...roleIds].slice(0, MOST_ROLES)) {
    const options = { ...typed, with: typed.with?.replace(ROLE, ' '), roleId };
    const request = read(options, asker) ?? read({ ...options, chosenHalf: 'pm' }, asker);
    if (!request) continue;
    const role = roles.nameOf(roleId);
    if (typed.open) {
      readings.push({ label: message('open-call-only-for', { role }), options });
      continue;
    }
    const count = typed.people === undefined ? await roles.countIn(roleId) : undefined;
    const people = (count ?? 0) + request.with.length + 1;
    if (count && people <= MOST_PEOPLE && people !== request.people) {
      // One person's busy fortnight should not stop all the others from meeting.
      const atLeast = typed.atLeast ?? Math.max(FEWEST_PEOPLE, Math.min(fewestOf(request), people - 1));
      const label = message('doubt-all-of-role', { count, role });
      readings.push({ label, options: { ...options, people, atLeast: Math.min(atLeast, people) } });
      if (people < request.people) continue;
    }
    const label = message('doubt-some-of-role', {
      count: Math.max(1, request.people - 1 - request.with.length),
      role,
    });
    readings.push({ label, options });
  }
  const question = message(typed.open ? 'open-call-role-in-with' : 'doubt-role');
  return readings.length > 0 ? { question, readings } : undefined;
}

/** The options with the title's time moved to `when`, beside whatever that holds. */
function withTimeMoved(typed: PlanOptions, asker: Asker): PlanOptions | undefined {
  const { now, locale, member } = asker;
  const found = timeInTitle(typed.what, { now, locale, zone: member.zone });
  if (!found) return undefined;
  const moved = { ...typed, what: found.title, when: `${typed.when ?? ''} ${found.when}`.trim() };
  const [before, after] = [typed, moved].map((options) => {
    const request = read(options, asker);
    return request && JSON.stringify([request.when.startWindows, request.repeat]);
  });
  return after !== undefined && after !== before ? moved : undefined;
}

/** "Board games with @Bo on Friday at 7pm". */
function optionsInTitle(
  typed: PlanOptions,
  asTyped: PlanRequest,
  asker: Asker,
  roles: Roles,
): Doubt | undefined {
  const timed = withTimeMoved(typed, asker);
  const known = [asker.organiserId, ...asTyped.with, ...asTyped.without];
  const people = (typed.inTitle?.people ?? []).filter(({ id }) => !known.includes(id));
  const roleId = typed.roleId ? undefined : typed.inTitle?.roleId;
  if (!timed && people.length === 0 && !roleId) return undefined;
  const options = {
    ...(timed ?? typed),
    with: [typed.with ?? '', ...people.map(({ id }) => `<@${id}>`)].join(' '),
    roleId: typed.roleId ?? roleId,
  };
  const request = read(options, asker);
  if (!request) return undefined;
  const parts = [
    ...(timed ? [scheduleMessage(request, request.zone)] : []),
    ...(people.length > 0 ? [message('doubt-with', { names: people.map(({ name }) => name) })] : []),
    ...(roleId ? [message('doubt-from-role', { role: roles.nameOf(roleId) })] : []),
  ];
  return { question: message('doubt-title'), readings: [{ label: series('series-comma', parts), options }] };
}

/** "Fri 6pm to sun 4pm". */
function wholeStretch(typed: PlanOptions, { when: short }: PlanRequest, asker: Asker): Doubt | undefined {
  if (!typed.when) return undefined;
  const options = { ...typed, wholeStretch: true };
  const long = read(options, asker)?.when;
  if (!long || short.minutes === long.minutes) return undefined;
  const label = message('doubt-whole-stretch');
  return { question: message('doubt-stretch', { minutes: short.minutes }), readings: [{ label, options }] };
}

/** The first doubt that the options raise. Answering it may bring up another. */
export async function doubtAbout(typed: PlanOptions, asker: Asker, roles: Roles): Promise<Doubt | undefined> {
  const aboutRole = await roleAmongPeople(typed, asker, roles);
  if (aboutRole) return aboutRole;
  const asTyped = read(typed, asker);
  if (!asTyped) return halfOfDay(typed, asker);
  return optionsInTitle(typed, asTyped, asker, roles) ?? wholeStretch(typed, asTyped, asker);
}
