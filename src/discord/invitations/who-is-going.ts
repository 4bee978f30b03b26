import type { Plan } from '../../plans/model/plan.ts';
import { listsOf } from '../../plans/roster/standings.ts';
import type { Text } from '../../text/catalogue.ts';
import { mention } from '../../text/markup.ts';
import type { View } from '../plumbing/view.ts';
import { button, controlId, rows } from '../plumbing/view.ts';
import type { PeopleList } from './people-field.ts';
import { MOST_IN_MESSAGE } from './people-field.ts';
import { RSVP_CONTROL } from './plan-controls.ts';

/** Leaves room in a message for the headings. */
const NAMES_PER_PAGE = MOST_IN_MESSAGE - 6;

/** The whole of the lists that the invitation cuts short, in private and a page at a time. */
export function whoIsGoingView(t: Text, plan: Plan, wantedPage: number): View {
  const { going, maybe, queue } = listsOf(plan);
  const lists: PeopleList[] = [
    [t('rsvp-going'), going],
    [t('rsvp-maybe'), maybe],
    [t('invitation-queue'), queue],
  ];
  const everyone = lists.flatMap(([, userIds]) => userIds);
  const pages = Math.max(1, Math.ceil(everyone.length / NAMES_PER_PAGE));
  const page = wantedPage % pages;
  const onPage = new Set(everyone.slice(page * NAMES_PER_PAGE, (page + 1) * NAMES_PER_PAGE));
  const sections = lists.flatMap(([list, userIds]) => {
    const names = userIds.filter((userId) => onPage.has(userId)).map(mention);
    return names.length > 0
      ? [`**${t('invitation-list-heading', { list, count: userIds.length })}**`, names.join(' ')]
      : [];
  });
  const next = button(t('moderate-next-page'), controlId(RSVP_CONTROL, plan.id, 'who', page + 1));
  return {
    content: [t('who-is-going-lead', { what: plan.details.what, page: page + 1, pages }), ...sections].join(
      '\n',
    ),
    components: rows(pages > 1 ? [next] : []),
  };
}
