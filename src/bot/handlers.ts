import { command as calendar } from '../../commands/calendar.ts';
import { help } from '../../commands/help.ts';
import { join } from '../../commands/join.ts';
import { me } from '../../commands/me.ts';
import { plan } from '../../commands/plan.ts';
import { plans } from '../../commands/plans.ts';
import { setup } from '../../commands/setup.ts';
import { calendarControls } from '../discord/calendar/controls.ts';
import { rsvpControl } from '../discord/invitations/rsvp-control.ts';
import { helpControls } from '../discord/joining/help.ts';
import { postJoinCard } from '../discord/joining/join-card.ts';
import { joinControls } from '../discord/joining/join-flow.ts';
import { manageControl } from '../discord/managing/manage-control.ts';
import { pickPlanControl } from '../discord/managing/my-plans.ts';
import { avoidControl } from '../discord/me/avoid.ts';
import { awayControl } from '../discord/me/away.ts';
import { dataControls } from '../discord/me/data.ts';
import { friendControl } from '../discord/me/friend.ts';
import { hoursControls } from '../discord/me/hours.ts';
import { remindersControl } from '../discord/me/reminders.ts';
import type { Command, Control } from '../discord/plumbing/handlers.ts';
import { previewControl } from '../discord/previews/preview-control.ts';
import { setupControl } from '../discord/setup/controls.ts';
import type { App } from './app.ts';

export const commands: readonly Command<App>[] = [join, plan, plans, calendar, me, setup, help];

/** The buttons, selects and modals that the commands lead to. */
export const controls: readonly Control<App>[] = [
  ...calendarControls,
  ...joinControls,
  postJoinCard,
  ...hoursControls,
  awayControl,
  friendControl,
  avoidControl,
  remindersControl,
  ...dataControls,
  setupControl,
  previewControl,
  rsvpControl,
  manageControl,
  pickPlanControl,
  ...helpControls,
];
