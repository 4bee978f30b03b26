import type { Highs } from '../../src/solver/reference/integer-program.ts';
import { startsOf } from '../../test/solver/brute-force.ts';
import { closenessAmong, groupJudge } from '../../test/solver/split-brute-force.ts';
import type { SignUp } from './sign-ups.ts';

/** Up to this many people, every valid group can be listed. */
const MOST_TO_LIST = 22;
/** The three scores as one objective. All the closeness of these sign-ups is worth less than one person cut off. */
const WORTH = { seated: 10_000, cutOff: 30 };

interface Model {
  objective: string[];
  rows: string[];
  binaries: string[];
  /** The groups of a solution, given a test for the variables that are 1. */
  groups(isSet: (name: string) => boolean): number[][];
}

const term = (factor: number, name: string): string =>
  `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${name}`;
const total = (names: string[]): string => names.map((name) => `+ ${name}`).join(' ');

/** The best split that HiGHS finds within the limit, which may have no groups. */
export function highsGroups(highs: Highs, signUp: SignUp, timeLimitMs: number): number[][] {
  const model = signUp.request.people.length <= MOST_TO_LIST ? setPacking(signUp) : seatByTable(signUp);
  const { objective, rows, binaries } = model;
  const text = ['Maximize', ...objective, 'Subject To', ...rows, 'Binary', ...binaries, 'End'].join('\n');
  const { Columns } = highs.solve(text, { mip_rel_gap: 0, time_limit: timeLimitMs / 1000 });
  return model.groups((name) => (Columns[name] as { Primal?: number })?.Primal > 0.5);
}

/** One variable for each valid group. */
function setPacking({ input, request }: SignUp): Model {
  const judge = groupJudge(input, request);
  let subsets: number[][] = [[]];
  for (const person of request.people)
    subsets = subsets.flatMap((set) => (set.length < request.sizes[1] ? [set, [...set, person]] : [set]));
  const columns = subsets.flatMap((group, i) => {
    const score = judge(group);
    return score ? [{ name: `g${i}`, group, ...score }] : [];
  });
  return {
    objective: columns.map(({ name, seated, cutOff, closeness }) =>
      term(WORTH.seated * seated - WORTH.cutOff * cutOff + (request.mix ? -closeness : closeness), name),
    ),
    rows: request.people
      .map((person) => columns.filter(({ group }) => group.includes(person)).map(({ name }) => name))
      .flatMap((names) => (names.length > 0 ? [`${total(names)} <= 1`] : [])),
    binaries: columns.map(({ name }) => name),
    groups: (isSet) => columns.filter(({ name }) => isSet(name)).map(({ group }) => group),
  };
}

/** One variable for each person at each table, and one for each tie at each table. */
function seatByTable({ input, request }: SignUp): Model {
  const { people, sizes, apart = [], m, needs = {}, mix } = request;
  const ties = closenessAmong(input, people);
  const tables = [...Array(Math.floor(people.length / sizes[0])).keys()];
  const seat = (person: number, table: number): string => `x${person}_${table}`;
  const both = (a: number, b: number, table: number): string =>
    `y${Math.min(a, b)}_${Math.max(a, b)}_${table}`;
  const objective: string[] = [];
  const binaries: string[] = [];
  const rows = people.map((person) => `${total(tables.map((table) => seat(person, table)))} <= 1`);

  for (const table of tables) {
    const seats = people.map((person) => seat(person, table));
    const used = `u${table}`;
    binaries.push(used, ...seats);
    objective.push(...seats.map((name) => term(WORTH.seated, name)));
    rows.push(`${total(seats)} - ${sizes[0]} ${used} >= 0`, `${total(seats)} - ${sizes[1]} ${used} <= 0`);
    for (const [a, b] of apart) rows.push(`${seat(a, table)} + ${seat(b, table)} <= 1`);
    for (const [a, friends] of ties) {
      for (const [b, closeness] of friends) {
        if (a < b) objective.push(term(mix ? -closeness : closeness, both(a, b, table)));
        if (!mix) rows.push(`${both(a, b, table)} - ${seat(a, table)} <= 0`);
        else if (a < b) rows.push(`${seat(a, table)} + ${seat(b, table)} - ${both(a, b, table)} <= 1`);
      }
      const withFriends = [...friends.keys()].map((b) => both(a, b, table));
      if (!mix && friends.size > 0) rows.push(`${total(withFriends)} + cut${a} - ${seat(a, table)} >= 0`);
    }
    if (m !== undefined) {
      const timesOf = (group: number[]) => startsOf(input, group, m).map((start) => `t${start}_${table}`);
      binaries.push(...timesOf([]));
      rows.push(`${total(timesOf([]))} <= 1`);
      for (const person of people) rows.push(`${total(timesOf([person]))} - ${seat(person, table)} >= 0`);
    }
    // A fractional assignment of roles implies a whole one, so these variables need not be binary.
    const plays = (person: number, role: string): string[] =>
      input.roles[person]?.includes(role) ? [`r${person}_${role}_${table}`] : [];
    for (const [role, count] of Object.entries(needs))
      rows.push(`${total(people.flatMap((person) => plays(person, role)))} - ${count} ${used} >= 0`);
    for (const person of people) {
      const played = Object.keys(needs).flatMap((role) => plays(person, role));
      if (played.length > 0) rows.push(`${total(played)} - ${seat(person, table)} <= 0`);
    }
  }
  objective.push(...people.map((person) => term(-WORTH.cutOff, `cut${person}`)));
  const groups = (isSet: (name: string) => boolean): number[][] =>
    tables
      .map((table) => people.filter((person) => isSet(seat(person, table))))
      .filter((group) => group.length > 0);
  return { objective, rows, binaries, groups };
}
