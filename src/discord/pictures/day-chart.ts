import { type Interval, within } from '../../runtime/interval.ts';
import type { Text } from '../../text/catalogue.ts';
import { describeMinute, weekdayMessage } from '../../text/dates.ts';
import { DAY_MINUTES, type Day, partsOf, weekdayOf } from '../../time/day.ts';
import { clockChangeNote, drawnSpanMessage, minutesOn } from './day-rows.ts';
import {
  type Box,
  COLOURS,
  type Context,
  fillBox,
  finishAsPng,
  newCanvas,
  PAINTS,
  type Paint,
  widthOf,
  write,
} from './paint.ts';

export interface Layer {
  label: string;
  paint: Paint;
  time: readonly Interval[];
}

/** One row for each day, with the hours running across. */
export interface DayChart {
  title: string;
  subtitle: string;
  zone: string;
  days: readonly Day[];
  /** The day whose name stands out. */
  markedDay: Day;
  /** Leaves out the early hours in which no layer has anything to show. */
  skipNight?: boolean;
  /** Later layers cover earlier ones. */
  layers: readonly Layer[];
  /** The legend's label for time that no layer covers. */
  emptyLabel: string;
  /** The time for which there is data. The rest is left blank. */
  known: Interval;
}

// Discord shows a picture about 400 px wide, so everything is drawn at twice its size on screen.
const WIDTH = 800;
const MARGIN = 28;
const TRACK_LEFT = 136;
const TRACK_WIDTH = WIDTH - TRACK_LEFT - MARGIN;
const ROWS_TOP = 140;
const LEGEND_HEIGHT = 74;
const TEXT_SIZE = 22;
const NOTE_HEIGHT = 32;
const NIGHT_ENDS_MINUTE = 8 * 60;
const NARROWEST_BAR = 5;
const BAR_PADDING = 8;
const WEEKDAY_WIDTH = 58;
const LEGEND_TEXT_SIZE = 21;
const SWATCH_WIDTH = 32;
const LEGEND_GAP = 22;

interface Row {
  day: Day;
  y: number;
  height: number;
  /** The minute of the day at the left edge. */
  from: number;
}

function xOf(minute: number, from: number): number {
  return Math.round(TRACK_LEFT + ((minute - from) / (DAY_MINUTES - from)) * TRACK_WIDTH);
}

function firstMinute({ skipNight, days, zone, layers }: DayChart): number {
  const starts = days.flatMap((day) =>
    layers.flatMap(({ time }) => minutesOn(day, zone, time).map(([start]) => start)),
  );
  return skipNight && starts.every((start) => start >= NIGHT_ENDS_MINUTE) ? NIGHT_ENDS_MINUTE : 0;
}

function boxesOn(row: Row, zone: string, time: readonly Interval[]): (Box & { span: Interval })[] {
  return within(minutesOn(row.day, zone, time), [row.from, DAY_MINUTES]).map((span) => ({
    x: xOf(span[0], row.from),
    y: row.y,
    width: Math.max(NARROWEST_BAR, xOf(span[1], row.from) - xOf(span[0], row.from)),
    height: row.height,
    span,
  }));
}

function drawTrack(t: Text, context: Context, { zone, known, markedDay }: DayChart, row: Row): void {
  const marked = row.day === markedDay;
  const middle = row.y + row.height / 2;
  const style = { size: TEXT_SIZE, bold: marked, colour: marked ? COLOURS.text : COLOURS.faintText };
  write(context, t.say(weekdayMessage(weekdayOf(row.day))), MARGIN, middle, {
    ...style,
    maxWidth: WEEKDAY_WIDTH,
  });
  write(context, String(partsOf(row.day).date), TRACK_LEFT - 14, middle, { ...style, align: 'right' });
  for (const box of boxesOn(row, zone, [known])) fillBox(context, box, PAINTS.empty, 6);
}

function drawBars(
  t: Text,
  context: Context,
  { zone, known }: DayChart,
  row: Row,
  { time, paint }: Layer,
): void {
  for (const box of boxesOn(row, zone, within(time, known))) {
    fillBox(context, box, paint, 6);
    if (!paint.ink) continue;
    const style = { size: 19, align: 'center', colour: paint.ink } as const;
    const times = t.say(drawnSpanMessage(box.span));
    if (widthOf(context, times, style) + BAR_PADDING > box.width) continue;
    write(context, times, box.x + box.width / 2, box.y + box.height / 2, style);
  }
}

function drawHours(t: Text, context: Context, from: number, bottom: number): void {
  for (let hour = 3 * Math.floor(from / 180) + 3; hour < 24; hour += 3) {
    const x = xOf(hour * 60, from);
    const style = { size: 21, align: 'center', colour: COLOURS.faintText } as const;
    write(context, describeMinute(t, hour * 60), x, ROWS_TOP - 22, style);
    context.fillStyle = COLOURS.line;
    context.fillRect(x - 1, ROWS_TOP - 6, 2, bottom - ROWS_TOP + 6);
  }
}

function drawLegend(context: Context, { layers, emptyLabel }: DayChart, y: number): void {
  const entries = [...layers, { label: emptyLabel, paint: PAINTS.empty }];
  const room = WIDTH - 2 * MARGIN - entries.length * (SWATCH_WIDTH + LEGEND_GAP) + LEGEND_GAP;
  const wanted = widthOf(context, entries.map(({ label }) => label).join(''), { size: LEGEND_TEXT_SIZE });
  // The labels share one line, so longer languages get smaller letters.
  const size = Math.min(LEGEND_TEXT_SIZE, Math.floor((LEGEND_TEXT_SIZE * room) / wanted));
  let x = MARGIN;
  for (const { label, paint } of entries) {
    fillBox(context, { x, y: y - 12, width: 24, height: 24 }, paint, 6);
    x += SWATCH_WIDTH + write(context, label, x + SWATCH_WIDTH, y, { size }) + LEGEND_GAP;
  }
}

/** Returns the chart as a PNG. */
export async function drawDayChart(t: Text, chart: DayChart): Promise<Buffer> {
  const [rowHeight, gap] = chart.days.length > 7 ? [23, 4] : [40, 8];
  const bottom = ROWS_TOP + chart.days.length * (rowHeight + gap) - gap;
  const note = clockChangeNote(t, chart.days, chart.zone);
  const height = bottom + LEGEND_HEIGHT + (note ? NOTE_HEIGHT : 0);
  const canvas = await newCanvas(WIDTH, height);
  const context = canvas.getContext('2d');
  const maxWidth = WIDTH - 2 * MARGIN;
  fillBox(context, { x: 0, y: 0, width: WIDTH, height }, { colour: COLOURS.card }, 18);
  write(context, chart.title, MARGIN, 40, { size: 30, bold: true, maxWidth });
  write(context, chart.subtitle, MARGIN, 76, { size: TEXT_SIZE, colour: COLOURS.faintText, maxWidth });
  const from = firstMinute(chart);
  const rows = chart.days.map((day, index) => ({
    day,
    y: ROWS_TOP + index * (rowHeight + gap),
    height: rowHeight,
    from,
  }));
  for (const row of rows) drawTrack(t, context, chart, row);
  drawHours(t, context, from, bottom);
  for (const layer of chart.layers) for (const row of rows) drawBars(t, context, chart, row, layer);
  drawLegend(context, chart, bottom + LEGEND_HEIGHT / 2 + 1);
  if (note)
    write(context, note, MARGIN, bottom + LEGEND_HEIGHT + 2, {
      size: 20,
      colour: COLOURS.faintText,
      maxWidth,
    });
  return finishAsPng(canvas);
}
