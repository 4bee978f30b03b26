// How the members behave: mostly sensibly, sometimes carelessly, and now and then to annoy.

import { memberRecord } from '../../../src/members/member.ts';
import { MODERATOR } from '../circle.ts';
import type { SimulatedAction, Step } from './actions/action.ts';
import type { ActionName } from './actions/all.ts';
import { ACTIONS } from './actions/all.ts';
import type { Dice } from './dice.ts';
import type { Play } from './play.ts';

/** Each action as often as it is to be chosen. */
type Lots = readonly (readonly [string, SimulatedAction])[];

/** A community has habits: it never does some things, and does a few far more often, so that rare actions meet. */
export function someHabits(dice: Dice): Lots {
  return [...ACTIONS].flatMap((entry) => {
    const [, { weight }] = entry;
    const times = weight >= 10 ? dice.oneOf(1, 1, 2) : dice.oneOf(0, 0, 0, 1, 1, 5);
    return Array<typeof entry>(Math.round(weight * times * 3)).fill(entry);
  });
}

/** What somebody can do over and over to have the bot ping another. */
const PESTERING: Partial<Record<ActionName, ActionName[]>> = {
  'change the place': ['change the place'],
  'type another time': ['type another time'],
  'press Can’t make it': ['press Going', 'press Can’t make it'],
  uninvite: ['invite more', 'uninvite'],
};

/** What many do at once, which is how plans fill, waiting lists form and free time runs short. */
const CATCHING: ActionName[] = ['press Going', 'pick times', 'type a rota'];

/** The next step or steps. */
export function nextSteps(play: Play, habits: Lots, dice: Dice, number: number): Step[] {
  const step = someStep(play, habits, dice);
  const pestering = dice.chance(0.04) ? PESTERING[step.action as ActionName] : undefined;
  const steps = [step];
  for (let turn = 0; pestering && turn < 12; turn++)
    steps.push(...pestering.map((action) => ({ ...step, action, seed: dice.seed() })));
  if (CATCHING.includes(step.action as ActionName) && dice.chance(0.15))
    steps.push(...dice.someOf(play.names, 0.7).map((who) => ({ ...step, who, seed: dice.seed() })));
  // A preview lasts an hour, so an erasure would seldom meet one by chance.
  if (step.action === 'leave a preview unsent' && dice.chance(0.3))
    steps.push({ ...step, action: 'erase', who: dice.oneOf(step.who, step.whom), seed: dice.seed() });
  // A double click.
  if (step.plan && dice.chance(0.04)) steps.push(step);
  return steps.map((each, index) => ({ ...each, number: number + index }));
}

function someStep(play: Play, habits: Lots, dice: Dice): Omit<Step, 'number'> {
  const { circle, names, plans, labels } = play;
  const present = names.filter((name) => circle.server.members.has(name));
  const anyone = (): string => dice.among(present) ?? MODERATOR;
  const likely = (choices: readonly string[]): string =>
    (dice.chance(0.85) && dice.among(choices.filter((name) => present.includes(name)))) || anyone();

  for (;;) {
    const [name = '', action] = dice.among(habits) ?? [];
    const base = { action: name, seed: dice.seed() };
    if (action?.by === 'anyone') {
      const who = anyone();
      const isOutside = (other: string) =>
        !present.includes(other) || !circle.store.peek(memberRecord, other)?.servers.length;
      const others = names.filter((other) =>
        name === 'come back and join' ? isOutside(other) : other !== who,
      );
      const whom = dice.among(others);
      if (whom) return { ...base, who, whom, plan: undefined };
    } else if (action) {
      // The newest plans get most of the attention, so that each is played in depth.
      const plan = dice.among(
        dice.chance(0.05) ? plans : plans.filter(action.suits).slice(dice.oneOf(-1, -2, 0)),
      );
      if (!plan) continue;
      const everyGuest = plan.roster.guests.map(({ userId }) => userId);
      const mayBeAnyone = plan.roster.isOpen && action.by === 'guest' && dice.chance(0.6);
      const guest = likely(mayBeAnyone ? [] : (action.about?.(plan) ?? everyGuest));
      const organiser = dice.oneOf(
        plan.details.organiserId,
        plan.round?.organiserId ?? plan.details.organiserId,
      );
      const manager =
        dice.chance(0.08) || !present.includes(organiser) ? dice.oneOf(MODERATOR, anyone()) : organiser;
      return {
        ...base,
        who: action.by === 'guest' ? guest : manager,
        whom: guest,
        plan: labels.get(plan.id),
      };
    }
  }
}
