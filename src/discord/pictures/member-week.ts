import { AttachmentBuilder } from 'discord.js';
import type { App } from '../../bot/app.ts';
import { awayTime } from '../../members/away.ts';
import { diaryRecord } from '../../members/diary.ts';
import { requireMember } from '../../members/member.ts';
import { usualTime } from '../../members/usual-time.ts';
import { zoneName } from '../../phrases/zones/zone.ts';
import { subtract } from '../../runtime/interval.ts';
import { daysBetween, describeDays } from '../../time/day.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { altText, listTime } from './alt-text.ts';
import { drawDayChart, type Layer } from './day-chart.ts';
import { dayTime } from './day-rows.ts';
import { PAINTS } from './paint.ts';

/** Today and the six days after it, as the planner sees them. Only the member may be shown this. */
export async function weekPicture(
  { store, clock, feeds }: Pick<App, 'store' | 'clock' | 'feeds'>,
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
  const absent = awayTime(away, zone);
  const free = subtract(usualTime(hours, zone, week), [...busy, ...absent, ...plans]);
  const layers: Layer[] = [
    { label: 'Free', paint: PAINTS.free, time: free },
    { label: 'Away', paint: PAINTS.away, time: absent },
    { label: 'Busy', paint: PAINTS.busy, time: busy },
    { label: 'Plans', paint: PAINTS.plan, time: plans },
  ];

  const stale = calendar?.confirmed === false;
  const png = await drawDayChart({
    title: stale ? 'Your week (calendar not up to date)' : 'Your week',
    subtitle: `${describeDays(today, today + 6, today)} · ${zoneName(zone)}`,
    zone,
    days,
    markedDay: today,
    layers,
    emptyLabel: 'Outside usual hours',
    known: week,
  });
  const description = altText([
    `Your next 7 days, in ${zoneName(zone)} time.`,
    ...(stale ? ['Your calendar is not up to date.'] : []),
    ...layers.flatMap(({ label, time }) => {
      const listed = listTime(days, zone, time);
      return listed || time === free ? `${label}: ${listed || 'never'}.` : [];
    }),
  ]);
  return new AttachmentBuilder(png, { name: 'week.png', description });
}
