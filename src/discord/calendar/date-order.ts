import { readingsOf, type UnclearDate } from '../../calendar/failure.ts';
import { DATE_ORDERS, type DateOrder } from '../../calendar/model/date-order.ts';
import { uploadKey } from '../../feeds/recent-uploads.ts';
import { writesMonthFirst } from '../../phrases/grammar/written-date.ts';
import { allPlaces } from '../../phrases/zones/places.ts';
import type { Text } from '../../text/catalogue.ts';
import type { Message } from '../../text/message.ts';
import { button, controlId, row, type View } from '../plumbing/view.ts';

export const DATE_ORDER_CONTROL = 'calendar-dates';

/** How a member writes dates. People everywhere leave Discord in American English, so it tells only in America. */
export function dateOrderOf(locale: string, zone: string): DateOrder | undefined {
  if (locale === 'en-US' && !allPlaces().some((place) => place.zone === zone && place.country === 'US'))
    return undefined;
  const monthFirst = writesMonthFirst(locale);
  if (monthFirst === undefined) return undefined;
  return monthFirst ? 'month-first' : 'day-first';
}

function reading(date: UnclearDate, order: DateOrder): Message {
  return readingsOf(date)[order === 'day-first' ? 'dayFirst' : 'monthFirst'];
}

/** Asks which of two dates a rota means. */
export function dateOrderQuestion(t: Text, fileName: string, date: UnclearDate): View {
  const answers = DATE_ORDERS.map((order) =>
    button(t.say(reading(date, order)), controlId(DATE_ORDER_CONTROL, uploadKey(fileName), order)),
  );
  const content = t('calendar-which-date', { written: readingsOf(date).written, line: String(date.line) });
  return { content, components: [row(...answers)] };
}

/** Adds how a rota's dates were taken, with a button for the other way. */
export function withDateOrder(
  t: Text,
  view: View,
  fileName: string,
  date: UnclearDate,
  order: DateOrder,
): View {
  const other = order === 'day-first' ? 'month-first' : 'day-first';
  const note = t('calendar-date-taken', { written: readingsOf(date).written, date: reading(date, order) });
  const swap = button(
    t('calendar-button-other-date', { date: reading(date, other) }),
    controlId(DATE_ORDER_CONTROL, uploadKey(fileName), other),
  );
  return {
    ...view,
    content: `${view.content}\n${note}`,
    components: [...(view.components ?? []), row(swap)],
  };
}
