// Checks posted groups against the rules under "Groups" in docs/reference.md.

import type { Group } from '../../../../src/plans/model/groups.ts';
import { goingIn, guestOf, partyOf, placesShort, startOf } from '../facts.ts';
import type { Moment, Touched } from '../moment.ts';
import { avoids } from '../moment.ts';

export function* checkGroups(moment: Moment): Iterable<string> {
  for (const touched of moment.touched) {
    const { before, after } = touched;
    const { grouping } = after.roster;
    // A question ends by being split, and a plan with a set time keeps its groups while it is live.
    if (!grouping || before?.ended || (after.ended && startOf(after) !== undefined)) continue;
    const placed = grouping.groups.flatMap(({ userIds }) => userIds);
    const listed = [...placed, ...grouping.unseatedIds];
    if (new Set(listed).size < listed.length) yield 'somebody is in two groups';
    for (const name of placed)
      if (!partyOf(after).includes(name)) yield `${name} is in a group without a seat`;
    for (const name of goingIn(after))
      if (!listed.includes(name)) yield `${name} is going, and was forgotten`;
    for (const group of grouping.groups)
      if (group.userIds.length > 0) yield* faultsOf(moment, touched, group);
  }
}

function* faultsOf(moment: Moment, { before, after }: Touched, { userIds, start }: Group): Iterable<string> {
  const [fewest = 0, most = 0] = after.roster.grouping?.sizes ?? [];
  // Once the plan has begun nobody is moved, so a group may run short.
  const hasBegun = moment.circle.now >= (startOf(after) ?? Number.POSITIVE_INFINITY);
  const roles = after.roster.needs.filter(({ kind }) => kind === 'role');
  if (userIds.length > most || (userIds.length < fewest && !hasBegun)) yield 'a group has the wrong size';
  if (placesShort(roles, after, userIds) > 0 && !hasBegun) yield 'a group lacks a needed role';

  const earlier = before?.roster.grouping?.groups ?? [];
  for (const name of userIds) {
    const mates = earlier.find((group) => group.userIds.includes(name))?.userIds ?? [];
    const avoided = userIds.find((other) => !mates.includes(other) && avoids(moment, name, other));
    if (avoided) yield `${name} was put in a group with ${avoided}, whom they avoid`;
    if (start === undefined) continue;
    if (!guestOf(after, name)?.times?.some((time) => time.start === start && time.works !== 'no'))
      yield `${name} was given a time that they did not pick`;
    const isGoing = moment.touched.some(
      (other) => !other.before && startOf(other.after) === start && goingIn(other.after).includes(name),
    );
    if (!isGoing) yield `the group of ${name} has not become a plan`;
  }
}
