import { setTimeout as sleep } from 'node:timers/promises';
import type { StandIn } from '../../src/stand-in/discord/stand-in.ts';
import type { Populated } from './populate.ts';

/** Longer than the bot waits before it redraws. */
const QUIET_MS = 2000;
/** Discord's global limit leaves these out. */
export const INTERACTION_PATH = /^\/(interactions|webhooks)\//;

/** What the bot asks of Discord after `button` is pressed on a plan for four, if it offers that. */
export async function requestsAfter(
  button: string,
  discord: StandIn,
  { server, people }: Populated,
): Promise<{ all: number; limited: number } | undefined> {
  const paths: string[] = [];
  async function untilQuiet(): Promise<void> {
    for (let before = -1; before < paths.length; await sleep(QUIET_MS)) before = paths.length;
  }
  // A channel of its own tells this plan's requests from whatever is left of the load.
  const room = server.addChannel('counted');
  const organiser = people[1].in(room);
  const preview = await organiser.run('plan', { what: button, people: 4 });
  if (!preview.buttons.includes(button)) return undefined;
  discord.faults.afterRequest = ({ path }) => {
    if (INTERACTION_PATH.test(path) || path.includes(room.id) || path.includes(server.id)) paths.push(path);
  };
  await untilQuiet();
  paths.length = 0;
  await organiser.press(preview, button);
  await untilQuiet();
  discord.faults.clear();
  return { all: paths.length, limited: paths.filter((path) => !INTERACTION_PATH.test(path)).length };
}
