import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { createCanvas, GlobalFonts, type SKRSContext2D } from '@napi-rs/canvas';

/** Lines over evenly spaced `xs`. */
export interface Panel {
  xLabel: string;
  yLabel: string;
  logarithmic?: boolean;
  xs: number[];
  series: Record<string, number[]>;
}

/** Ratios, drawn from 1 on a logarithmic axis. */
export interface Bars {
  label: string;
  names: string[];
  series: Record<string, number[]>;
}

// From Okabe and Ito's palette, which colour-blind readers can tell apart.
const COLOURS = ['#e69f00', '#0072b2', '#009e73', '#cc79a7', '#56b4e9', '#d55e00'];
const INK = '#24292f';
const GRID = '#d8dee4';
const LEGEND_HEIGHT = 36;
const PANEL = { width: 300, height: 240, left: 56, right: 24, top: 28, bottom: 48 };
const IMAGES = resolve(import.meta.dirname, '../../docs/images');

GlobalFonts.registerFromPath(
  createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
  'Plot',
);

export function plotPanels(file: string, panels: readonly Panel[]): void {
  const columns = Math.min(panels.length, 3);
  const height = Math.ceil(panels.length / columns) * PANEL.height;
  draw(file, columns * PANEL.width, height, Object.keys(panels[0].series), (pen) => {
    panels.forEach((panel, i) => {
      pen.save();
      pen.translate(
        (i % columns) * PANEL.width + PANEL.left,
        Math.floor(i / columns) * PANEL.height + PANEL.top,
      );
      drawPanel(pen, panel, panel.logarithmic ? panels : [panel]);
      pen.restore();
    });
  });
}

export function plotBars(file: string, { label, names, series }: Bars): void {
  const [left, width, rowHeight, barHeight] = [190, 520, 46, 7];
  const height = names.length * rowHeight;
  const most = Math.ceil(Math.log2(Math.max(...Object.values(series).flat())));
  const x = (ratio: number): number => left + (width * Math.log2(ratio)) / most;
  draw(file, left + width + 30, height + 52, Object.keys(series), (pen) => {
    for (let ratio = 1; ratio <= 2 ** most; ratio *= 2) {
      stroke(pen, ratio === 1 ? INK : GRID, 1, [
        [x(ratio), 0],
        [x(ratio), height],
      ]);
      write(pen, `${ratio}×`, x(ratio), height + 12, 'center');
    }
    write(pen, label, left + width / 2, height + 34, 'center');
    names.forEach((name, row) => {
      write(pen, name, 16, (row + 0.5) * rowHeight, 'left');
      Object.values(series).forEach((ratios, i) => {
        pen.fillStyle = COLOURS[i];
        pen.fillRect(x(1), row * rowHeight + 4 + i * barHeight, x(ratios[row]) - x(1), barHeight - 1);
      });
    });
  });
}

/** The vertical axis covers all of `sharing`, so that those panels can be compared. */
function drawPanel(pen: SKRSContext2D, panel: Panel, sharing: readonly Panel[]): void {
  const width = PANEL.width - PANEL.left - PANEL.right;
  const height = PANEL.height - PANEL.top - PANEL.bottom;
  const values = sharing.flatMap(({ series }) => Object.values(series).flat());
  const ticks = panel.logarithmic ? powersOfTen(values) : roundSteps(Math.max(...values));
  const scale = panel.logarithmic ? Math.log : Number;
  const [low, high] = [scale(ticks[0]), scale(ticks[ticks.length - 1])];
  const x = (i: number): number => (width * i) / (panel.xs.length - 1);
  const y = (value: number): number => (height * (high - scale(value))) / (high - low);

  for (const tick of ticks) {
    stroke(pen, GRID, 1, [
      [0, y(tick)],
      [width, y(tick)],
    ]);
    write(pen, tick.toLocaleString('en-GB'), -8, y(tick), 'right');
  }
  for (const [i, value] of panel.xs.entries())
    write(pen, value.toLocaleString('en-GB'), x(i), height + 14, 'center');
  write(pen, panel.xLabel, width / 2, height + 34, 'center');
  write(pen, panel.yLabel, 0, -14, 'left');
  Object.values(panel.series).forEach((ys, line) => {
    const points = ys.map((value, i) => [x(i), y(value)]);
    stroke(pen, COLOURS[line], 2, points);
    pen.fillStyle = COLOURS[line];
    for (const [across, down] of points) pen.fillRect(across - 3, down - 3, 6, 6);
  });
}

function powersOfTen(values: number[]): number[] {
  const least = Math.floor(Math.log10(Math.min(...values)));
  const most = Math.ceil(Math.log10(Math.max(...values)));
  return Array.from({ length: most - least + 1 }, (_, i) => 10 ** (least + i));
}

function roundSteps(most: number): number[] {
  const unit = 10 ** Math.floor(Math.log10(most / 5));
  const step = unit * ([1, 2, 5].find((multiple) => 6 * multiple * unit >= most) ?? 10);
  return Array.from({ length: Math.ceil(most / step) + 1 }, (_, i) => i * step);
}

function draw(
  file: string,
  width: number,
  height: number,
  legend: string[],
  body: (pen: SKRSContext2D) => void,
): void {
  const canvas = createCanvas(2 * width, 2 * (height + LEGEND_HEIGHT));
  const pen = canvas.getContext('2d');
  pen.scale(2, 2);
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, width, height + LEGEND_HEIGHT);
  pen.font = '12px Plot';
  pen.textBaseline = 'middle';
  let x = 16;
  legend.forEach((name, i) => {
    pen.fillStyle = COLOURS[i];
    pen.fillRect(x, 12, 12, 12);
    write(pen, name, x + 18, 18, 'left');
    x += pen.measureText(name).width + 42;
  });
  pen.translate(0, LEGEND_HEIGHT);
  body(pen);
  mkdirSync(IMAGES, { recursive: true });
  writeFileSync(resolve(IMAGES, file), canvas.toBuffer('image/png'));
}

function stroke(pen: SKRSContext2D, colour: string, thickness: number, points: number[][]): void {
  pen.strokeStyle = colour;
  pen.lineWidth = thickness;
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  pen.stroke();
}

function write(
  pen: SKRSContext2D,
  text: string,
  x: number,
  y: number,
  align: 'left' | 'center' | 'right',
): void {
  pen.fillStyle = INK;
  pen.textAlign = align;
  pen.fillText(text, x, y);
}
