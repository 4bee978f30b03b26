import { calendarControls } from '../src/discord/calendar/controls.ts';
import type { Command, Control } from '../src/discord/handlers.ts';
import { rsvpControl } from '../src/discord/invitations/rsvp-control.ts';
import { helpControls } from '../src/discord/joining/help.ts';
import { postJoinCard } from '../src/discord/joining/join-card.ts';
import { joinControls } from '../src/discord/joining/join-flow.ts';
import { manageControl } from '../src/discord/managing/manage-control.ts';
import { pickPlanControl } from '../src/discord/managing/my-plans.ts';
import { meControls } from '../src/discord/me/controls.ts';
import { previewControl } from '../src/discord/previews/preview-control.ts';
import { setupControl } from '../src/discord/setup/controls.ts';
import { command as calendar } from './calendar.ts';
import { help } from './help.ts';
import { join } from './join.ts';
import { me } from './me.ts';
import { plan } from './plan.ts';
import { plans } from './plans.ts';
import { setup } from './setup.ts';

export const commands: readonly Command[] = [join, plan, plans, calendar, me, setup, help];

/** The buttons, selects and modals that the commands lead to. */
export const controls: readonly Control[] = [
  ...calendarControls,
  ...joinControls,
  postJoinCard,
  ...meControls,
  setupControl,
  previewControl,
  rsvpControl,
  manageControl,
  pickPlanControl,
  ...helpControls,
];
