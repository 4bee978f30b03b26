import {
  DAY_MINUTES,
  type Day,
  describeMinute,
  partsOf,
  WEEKDAY_NAMES,
  weekdayOf,
} from '../../availability/day.ts';
import { type Interval, subtract } from '../../runtime/interval.ts';
import { dayTime, minutesOn } from './day-rows.ts';
import { type Box, COLOURS, type Context, fillBox, newCanvas, PAINTS, type Paint, write } from './paint.ts';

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
  /** Later layers cover earlier ones. */
  layers: readonly Layer[];
  /** What the time that no layer covers means. */
  emptyLabel: string;
  /** The time that the chart speaks for. The rest is left blank. */
  known: Interval;
}

// Discord shows a picture about 400 px wide, so everything is drawn at twice its size on screen.
const WIDTH = 800;
const MARGIN = 28;
const TRACK_LEFT = 136;
const TRACK_WIDTH = WIDTH - TRACK_LEFT - MARGIN - 4;
const ROWS_TOP = 140;
const LEGEND_HEIGHT = 74;
const TEXT_SIZE = 22;
const NARROWEST_BAR = 5;

function xOf(minute: number): number {
  return Math.round(TRACK_LEFT + (minute / DAY_MINUTES) * TRACK_WIDTH);
}

function drawRow(context: Context, chart: DayChart, day: Day, y: number, height: number): void {
  const marked = day === chart.markedDay;
  const style = { size: TEXT_SIZE, bold: marked, colour: marked ? COLOURS.text : COLOURS.faintText };
  write(context, WEEKDAY_NAMES[weekdayOf(day)] ?? '', MARGIN, y + height / 2, style);
  write(context, String(partsOf(day).date), TRACK_LEFT - 14, y + height / 2, { ...style, align: 'right' });

  const drawBars = (time: readonly Interval[], paint: Paint): void => {
    for (const [from, to] of minutesOn(day, chart.zone, time)) {
      const box: Box = { x: xOf(from), y, width: Math.max(NARROWEST_BAR, xOf(to) - xOf(from)), height };
      fillBox(context, box, paint, 6);
    }
  };
  drawBars([chart.known], PAINTS.empty);
  const unknown = subtract([dayTime(chart.zone, day)], [chart.known]);
  for (const { time, paint } of chart.layers) drawBars(subtract(time, unknown), paint);
}

function drawHours(context: Context, bottom: number): void {
  for (let hour = 0; hour <= 24; hour += 3) {
    const x = xOf(hour * 60);
    const label = describeMinute(hour * 60);
    const full = hour % 6 === 0 && hour % 24 !== 0;
    const style = { size: 20, align: 'center', colour: full ? COLOURS.text : COLOURS.faintText } as const;
    write(context, full ? label : label.slice(0, 2), x, ROWS_TOP - 22, style);
    context.fillStyle = COLOURS.line;
    if (hour % 24 !== 0) context.fillRect(x - 1, ROWS_TOP - 6, 2, bottom - ROWS_TOP + 6);
  }
}

function drawLegend(context: Context, { layers, emptyLabel }: DayChart, y: number): void {
  let x = MARGIN;
  for (const { label, paint } of [...layers, { label: emptyLabel, paint: PAINTS.empty }]) {
    fillBox(context, { x, y: y - 12, width: 24, height: 24 }, paint, 6);
    x += 32 + write(context, label, x + 32, y, { size: 21 }) + 22;
  }
}

/** A PNG. Only the drawing runs on the event loop; the encoding does not. */
export async function drawDayChart(chart: DayChart): Promise<Buffer> {
  const [rowHeight, gap] = chart.days.length > 7 ? [26, 6] : [40, 8];
  const bottom = ROWS_TOP + chart.days.length * (rowHeight + gap) - gap;
  const height = bottom + LEGEND_HEIGHT;
  const canvas = await newCanvas(WIDTH, height);
  const context = canvas.getContext('2d');
  const maxWidth = WIDTH - 2 * MARGIN;
  fillBox(context, { x: 0, y: 0, width: WIDTH, height }, { colour: COLOURS.card }, 18);
  write(context, chart.title, MARGIN, 40, { size: 30, bold: true, maxWidth });
  write(context, chart.subtitle, MARGIN, 76, { size: TEXT_SIZE, colour: COLOURS.faintText, maxWidth });
  drawHours(context, bottom);
  for (const [row, day] of chart.days.entries())
    drawRow(context, chart, day, ROWS_TOP + row * (rowHeight + gap), rowHeight);
  drawLegend(context, chart, bottom + LEGEND_HEIGHT / 2 + 1);
  return canvas.encode('png');
}
