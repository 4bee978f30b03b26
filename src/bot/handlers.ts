import { addAsFriend } from '../../commands/add-as-friend.ts';
import { command as calendar } from '../../commands/calendar.ts';
import { help } from '../../commands/help.ts';
import { join } from '../../commands/join.ts';
import { me } from '../../commands/me.ts';
import { plan } from '../../commands/plan.ts';
import { planWith } from '../../commands/plan-with.ts';
import { plans } from '../../commands/plans.ts';
import { setup } from '../../commands/setup.ts';
import { calendarControls } from '../discord/calendar/controls.ts';
import { newLinkControl } from '../discord/calendar/subscribe.ts';
import { goAheadControl, pickControl } from '../discord/invitations/pick-control.ts';
import { rsvpControl } from '../discord/invitations/rsvp-control.ts';
import { seatMeControl } from '../discord/invitations/seat-me-control.ts';
import { leaveSeriesControl, seriesControl } from '../discord/invitations/series-controls.ts';
import { countingConsentControl } from '../discord/joining/counting-consent.ts';
import { helpControls } from '../discord/joining/help.ts';
import { postJoinCard } from '../discord/joining/join-card.ts';
import { joinControls } from '../discord/joining/join-flow.ts';
import { editControls } from '../discord/managing/edit-control.ts';
import { manageControl } from '../discord/managing/manage-control.ts';
import { moderateControl } from '../discord/managing/moderate-control.ts';
import { pickPlanControl } from '../discord/managing/my-plans.ts';
import { avoidControl } from '../discord/me/avoid.ts';
import { awayControls } from '../discord/me/away.ts';
import { dataControls } from '../discord/me/data.ts';
import { friendControls } from '../discord/me/friend.ts';
import { hoursControls } from '../discord/me/hours.ts';
import { remindersControl } from '../discord/me/reminders.ts';
import type { Command, Control, UserCommand } from '../discord/plumbing/handlers.ts';
import { otherReadingControl } from '../discord/previews/plan-as-typed.ts';
import { planFormControls } from '../discord/previews/plan-form.ts';
import { planWithControl } from '../discord/previews/plan-with.ts';
import { previewControl } from '../discord/previews/preview-control.ts';
import { setupControl } from '../discord/setup/controls.ts';
import { introductionsControl } from '../discord/setup/introductions.ts';
import type { App } from './app.ts';

export const commands: readonly Command<App>[] = [join, plan, plans, calendar, me, setup, help];

export const userCommands: readonly UserCommand<App>[] = [planWith, addAsFriend];

/** The buttons, selects and modals that the commands lead to. */
export const controls: readonly Control<App>[] = [
  ...calendarControls,
  newLinkControl,
  ...joinControls,
  postJoinCard,
  countingConsentControl,
  ...hoursControls,
  ...awayControls,
  ...friendControls,
  avoidControl,
  remindersControl,
  ...dataControls,
  setupControl,
  planWithControl,
  ...planFormControls,
  otherReadingControl,
  previewControl,
  rsvpControl,
  pickControl,
  goAheadControl,
  leaveSeriesControl,
  seriesControl,
  seatMeControl,
  introductionsControl,
  ...editControls,
  manageControl,
  pickPlanControl,
  moderateControl,
  ...helpControls,
];
