import type { Interval } from '../runtime/interval.ts';
import { merge } from '../runtime/interval.ts';
import { DAY_MINUTES } from '../time/day.ts';
import type { WeeklyHours } from './usual-time.ts';

const WEEKDAYS = [0, 1, 2, 3, 4];
const WEEKEND = [5, 6];

/** The parts of the week that can be ticked in place of typing usual hours. The `usual` ones are `DEFAULT_HOURS`. */
export const HOUR_BOXES = [
  { box: 'weekday-mornings', weekdays: WEEKDAYS, hours: [8, 12], usual: false },
  { box: 'weekday-afternoons', weekdays: WEEKDAYS, hours: [12, 18], usual: false },
  { box: 'weekday-evenings', weekdays: WEEKDAYS, hours: [18, 23], usual: true },
  { box: 'weekend-days', weekdays: WEEKEND, hours: [10, 18], usual: true },
  { box: 'weekend-evenings', weekdays: WEEKEND, hours: [18, 23], usual: true },
  { box: 'late-nights', weekdays: [...WEEKDAYS, ...WEEKEND], hours: [23, 26], usual: false },
] as const;

/** The hours of the ticked boxes, or `undefined` if none is ticked. */
export function hoursOfBoxes(ticked: readonly string[]): WeeklyHours | undefined {
  const spans = HOUR_BOXES.filter(({ box }) => ticked.includes(box)).flatMap(
    ({ weekdays, hours: [from, to] }) =>
      weekdays.map(
        (weekday): Interval => [weekday * DAY_MINUTES + from * 60, weekday * DAY_MINUTES + to * 60],
      ),
  );
  return spans.length > 0 ? merge(spans) : undefined;
}
