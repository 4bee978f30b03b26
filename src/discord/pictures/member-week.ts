import { AttachmentBuilder } from 'discord.js';
import type { Feeds } from '../../feeds/feeds.ts';
import { timeAway } from '../../members/away.ts';
import { diaryRecord } from '../../members/diary.ts';
import { requireMember } from '../../members/member.ts';
import { usualTime } from '../../members/usual-time.ts';
import { zoneName } from '../../phrases/zones/zone.ts';
import type { Clock } from '../../runtime/clock.ts';
import { subtract } from '../../runtime/interval.ts';
import type { Reader } from '../../store/store.ts';
import type { Text } from '../../text/catalogue.ts';
import { daysMessage } from '../../text/dates.ts';
import { daysBetween } from '../../time/day.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { altText, listTime } from './alt-text.ts';
import { drawDayChart, type Layer } from './day-chart.ts';
import { dayTime } from './day-rows.ts';
import { PAINTS } from './paint.ts';

export interface WeekPictureDeps {
  store: Reader;
  clock: Clock;
  feeds: Pick<Feeds, 'busyOf'>;
}

/** Today and the six days after it, as the planner sees them. Only the member may be shown this. */
export async function weekPicture(
  { store, clock, feeds }: WeekPictureDeps,
  t: Text,
  userId: string,
): Promise<AttachmentBuilder> {
  const { zone, hours, away } = await requireMember(store, userId);
  const today = wallClock(zone, clock.now()).day;
  const days = daysBetween(today, today + 6);
  const week = dayTime(zone, today, today + 6);
  const [diary = [], calendars] = await Promise.all([
    store.get(diaryRecord, userId),
    feeds.busyOf([userId], week),
  ]);

  const calendar = calendars.get(userId);
  const plans = diary.filter(({ going }) => going).map(({ time }) => time);
  const busy = calendar?.busy ?? [];
  const absent = timeAway({ away, zone, hours }, week);
  const free = subtract(usualTime(hours, zone, week), [...busy, ...absent, ...plans]);
  const layers: Layer[] = [
    { label: t('picture-week-free'), paint: PAINTS.free, time: free },
    { label: t('picture-week-away'), paint: PAINTS.away, time: absent },
    { label: t('picture-week-busy'), paint: PAINTS.busy, time: busy },
    { label: t('picture-week-plans'), paint: PAINTS.plan, time: plans },
  ];

  const stale = calendar?.confirmed === false;
  const png = await drawDayChart(t, {
    title: t(stale ? 'picture-week-stale-title' : 'picture-week-title'),
    subtitle: t('picture-week-subtitle', {
      days: daysMessage(today, today + 6, today),
      zone: zoneName(zone),
    }),
    zone,
    days,
    markedDay: today,
    layers,
    emptyLabel: t('picture-week-outside-hours'),
    known: week,
  });
  const description = altText(t, [
    t('picture-week-alt', { zone: zoneName(zone) }),
    ...(stale ? [t('picture-week-alt-stale')] : []),
    ...layers.flatMap(({ label, time }) => {
      const listed = listTime(t, days, zone, time);
      if (listed) return t('picture-week-alt-layer', { label, times: listed });
      return time === free ? t('picture-week-alt-never-free') : [];
    }),
  ]);
  return new AttachmentBuilder(png, { name: 'week.png', description });
}
