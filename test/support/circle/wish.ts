import type { Asker, PlanOptions } from '../../../src/matching/read-request.ts';
import { readRequest } from '../../../src/matching/read-request.ts';
import type { PlanRequest } from '../../../src/matching/request.ts';
import type { FakeServer } from './fake-server.ts';

/** The options of `/plan`, with names in place of mentions. */
export interface Wish extends Partial<Omit<PlanOptions, 'with' | 'without' | 'needs' | 'heldRoles'>> {
  with?: readonly string[];
  without?: readonly string[];
  /** Counts by the name of a role or a person, such as `{ Tank: 1, Gwen: 1 }`. */
  needs?: Readonly<Record<string, number>>;
}

/** Reads a wish as `/plan` would. With `with` and no other word on the size, the seats are for exactly those people. */
export function readWish(wish: Wish, asker: Asker, server: FakeServer): PlanRequest {
  // A mention holds digits, so each name has a number while the options are read.
  const names: string[] = [];
  const numberOf = (name: string): string => {
    if (!names.includes(name)) names.push(name);
    return `9000000${names.indexOf(name)}`;
  };
  const mention = (name: string): string => `<@${numberOf(name)}>`;
  const needs = Object.entries(wish.needs ?? {}).map(([name, count]) =>
    server.roleIds.has(name) ? `${count} <@&${numberOf(name)}>` : mention(name),
  );
  const isForNamedAlone = wish.with?.length && !wish.open && !wish.needs && !wish.atLeast;
  const options: PlanOptions = {
    what: 'Chess',
    people: isForNamedAlone ? new Set([asker.organiserId, ...(wish.with ?? [])]).size : undefined,
    ...wish,
    with: wish.with?.map(mention).join(' '),
    without: wish.without?.map(mention).join(' '),
    needs: needs.join(', ') || undefined,
    heldRoles: Object.fromEntries(
      [...server.members.keys()].map((name) => [numberOf(name), server.rolesOf(name).map(numberOf)]),
    ),
  };
  const request = readRequest(options, { ...asker, organiserId: numberOf(asker.organiserId) });
  return JSON.parse(JSON.stringify(request).replace(/"9000000(\d+)"/g, (_, index) => `"${names[index]}"`));
}
