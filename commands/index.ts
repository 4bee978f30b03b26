import type { Command, Control } from '../src/discord/handlers.ts';
import { helpControls } from '../src/discord/joining/help.ts';
import { postJoinCard } from '../src/discord/joining/join-card.ts';
import { joinControls } from '../src/discord/joining/join-flow.ts';
import { meControls } from '../src/discord/me/controls.ts';
import { setupControl } from '../src/discord/setup/controls.ts';
import { help } from './help.ts';
import { join } from './join.ts';
import { me } from './me.ts';
import { setup } from './setup.ts';

export const commands: readonly Command[] = [join, me, setup, help];

/** The buttons, selects and modals that the commands lead to. */
export const controls: readonly Control[] = [
  ...joinControls,
  postJoinCard,
  ...meControls,
  setupControl,
  ...helpControls,
];
