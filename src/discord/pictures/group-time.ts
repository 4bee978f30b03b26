import { AttachmentBuilder } from 'discord.js';
import { zoneName } from '../../phrases/zones/zone.ts';
import { type Interval, subtract, within } from '../../runtime/interval.ts';
import type { Text } from '../../text/catalogue.ts';
import { dayMessage, spanMessage } from '../../text/dates.ts';
import { message } from '../../text/message.ts';
import { DAY_MINUTES, daysBetween } from '../../time/day.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { altText, listTime } from './alt-text.ts';
import { drawDayChart } from './day-chart.ts';
import { PAINTS } from './paint.ts';

const MOST_DAYS = 14;

export interface GroupTime {
  /** When every one of them is free. Nobody's own calendar can be told from it. */
  free: readonly Interval[];
  chosen: Interval;
  window: Interval;
  zone: string;
  /** `free` is only some of the time that would suit. */
  isSample?: boolean;
  /** Somebody's time is known only from their usual hours. */
  isGuess?: boolean;
}

/** The days of `window` around the proposed time. */
export async function groupPicture(
  t: Text,
  { free, chosen, window, zone, isSample, isGuess }: GroupTime,
): Promise<AttachmentBuilder> {
  const known: Interval = [Math.min(window[0], chosen[0]), Math.max(window[1], chosen[1])];
  const [start, end] = [wallClock(zone, chosen[0]), wallClock(zone, chosen[1])];
  // A late start would run into the day after the last one asked for. That day has a row only if it is free.
  const lastShown = Math.max(
    known[1] - (chosen[1] - chosen[0]),
    chosen[1],
    within(free, known).at(-1)?.[1] ?? 0,
  );
  const [firstDay, lastDay] = [wallClock(zone, known[0]).day, wallClock(zone, lastShown - 1).day];
  const first = Math.max(firstDay, Math.min(start.day - MOST_DAYS / 2 + 1, lastDay - MOST_DAYS + 1));
  const days = daysBetween(first, Math.min(lastDay, first + MOST_DAYS - 1));
  const proposed = message('date-day-and-time', {
    day: dayMessage(start.day, start.day),
    time: spanMessage([start.minute, end.minute || DAY_MINUTES]),
  });

  const certainty = isGuess ? 'guess' : 'known';
  const png = await drawDayChart(t, {
    title: t(isSample ? 'picture-group-sample-title' : 'picture-group-title', { certainty }),
    subtitle: t('picture-group-subtitle', { proposed, zone: zoneName(zone) }),
    zone,
    days,
    markedDay: start.day,
    skipNight: true,
    layers: [
      { label: t('picture-group-free', { certainty }), paint: PAINTS.free, time: subtract(free, [chosen]) },
      { label: t('picture-group-proposed'), paint: PAINTS.plan, time: [chosen] },
    ],
    emptyLabel: t(isSample ? 'picture-group-not-shown' : 'picture-group-no-fit'),
    known,
  });
  const listed = listTime(t, days, zone, within(free, known));
  const description = altText(t, [
    t('picture-group-alt-proposed', { proposed, zone: zoneName(zone) }),
    ...(listed ? [t('picture-group-alt-free', { times: listed, certainty })] : []),
  ]);
  return new AttachmentBuilder(png, { name: 'group-time.png', description });
}
