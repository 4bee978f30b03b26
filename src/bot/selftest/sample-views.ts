import { invitationView } from '../../discord/invitations/invitation-view.ts';
import { noticeView } from '../../discord/invitations/notice-view.ts';
import { MOST_IN_MESSAGE } from '../../discord/invitations/people-field.ts';
import { questionView } from '../../discord/invitations/question-view.ts';
import { threadWelcome } from '../../discord/invitations/thread-chore.ts';
import { joinCard } from '../../discord/joining/join-views.ts';
import { ALL_PERMISSIONS } from '../../discord/plumbing/permissions.ts';
import type { View } from '../../discord/plumbing/view.ts';
import { welcomeView } from '../../discord/setup/welcome.ts';
import { MOST_PEOPLE } from '../../matching/request.ts';
import { MOST_READERS } from '../../plans/delivery/notices.ts';
import { type Notice, noticeKindSchema } from '../../plans/model/delivery.ts';
import type { Text } from '../../text/catalogue.ts';
import { largestPlan, largestQuestion, madeUpIds, type Setting } from './sample-plans.ts';

/** Everything that the bot posts for all to see, at its largest, by name. A new public view needs a line here. */
export function publicViews(t: Text, setting: Setting): Record<string, View> {
  const [plan, question] = [largestPlan(setting), largestQuestion(setting)];
  const openCall = largestPlan(setting, { isOpen: true });
  const notices = noticeKindSchema.options.map((kind): [string, View] => {
    const notice: Notice = {
      number: 0,
      kind,
      via: 'channel',
      userIds: madeUpIds(MOST_READERS),
      aboutIds: madeUpIds(MOST_PEOPLE, MOST_READERS),
    };
    const views = [plan, openCall, question].map((about) => noticeView(t, about, notice));
    return [`${kind} notice`, views.reduce((a, b) => (b.content.length > a.content.length ? b : a))];
  });
  return {
    welcome: welcomeView(t, true, ALL_PERMISSIONS),
    'join card': joinCard(t, true),
    invitation: invitationView(t, plan, { mayAttach: true }),
    'open call': invitationView(t, openCall, { mayAttach: true }),
    question: questionView(t, question),
    'thread welcome': threadWelcome(t, plan, madeUpIds(MOST_IN_MESSAGE)),
    ...Object.fromEntries(notices),
  };
}
