import { calendarControls } from '../src/discord/calendar/controls.ts';
import type { Command, Control } from '../src/discord/handlers.ts';
import { helpControls } from '../src/discord/joining/help.ts';
import { postJoinCard } from '../src/discord/joining/join-card.ts';
import { joinControls } from '../src/discord/joining/join-flow.ts';
import { meControls } from '../src/discord/me/controls.ts';
import { setupControl } from '../src/discord/setup/controls.ts';
import { command as calendar } from './calendar.ts';
import { help } from './help.ts';
import { join } from './join.ts';
import { me } from './me.ts';
import { setup } from './setup.ts';

export const commands: readonly Command[] = [calendar, join, me, setup, help];

/** The buttons, selects and modals that the commands lead to. */
export const controls: readonly Control[] = [
  ...calendarControls,
  ...joinControls,
  postJoinCard,
  ...meControls,
  setupControl,
  ...helpControls,
];
