import { createRequire } from 'node:module';
import type { Canvas, SKRSContext2D } from '@napi-rs/canvas';
import { toPng } from './png.ts';

export type Context = SKRSContext2D;

/** Each texture differs in more than colour, so that the pictures can be read without telling hues apart. */
export interface Paint {
  colour: string;
  /** The colour of text. If it is given, a bar that is wide enough shows its start and end. */
  ink?: string;
  texture?: { kind: 'stripes' | 'dots' | 'star'; colour: string };
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The pictures bring their own dark card, so they look the same on every Discord theme. */
export const COLOURS = { card: '#1e2129', text: '#f4f5f8', faintText: '#c0c5d1', line: '#ffffff17' };

export const PAINTS = {
  empty: { colour: '#2e323e' },
  free: { colour: '#5fd6a4', ink: '#0b2e20' },
  busy: { colour: '#c2475a', texture: { kind: 'stripes', colour: '#7d2535' } },
  away: { colour: '#454d73', texture: { kind: 'dots', colour: '#aab4ee' } },
  plan: { colour: '#ffd05c', texture: { kind: 'star', colour: '#3a2c05' } },
} satisfies Record<string, Paint>;

/** Each weight is a font family of its own, because a second file registered under one name replaces the first. */
const FONTS = { plain: 'DejaVuSans', bold: 'DejaVuSans-Bold' };
const TEXTURE_STEP = 12;

let library: Promise<typeof import('@napi-rs/canvas')> | undefined;

async function loadLibrary(): Promise<typeof import('@napi-rs/canvas')> {
  // The machine's fonts would cost memory and time, and none of them is used.
  process.env.DISABLE_SYSTEM_FONTS_LOAD ??= '1';
  const canvas = await import('@napi-rs/canvas');
  const { resolve } = createRequire(import.meta.url);
  for (const font of Object.values(FONTS))
    canvas.GlobalFonts.registerFromPath(resolve(`dejavu-fonts-ttf/ttf/${font}.ttf`), font);
  return canvas;
}

/** The native module is large, so only a process that draws loads it. */
export async function newCanvas(width: number, height: number): Promise<Canvas> {
  library ??= loadLibrary();
  return (await library).createCanvas(width, height);
}

/** Also frees the canvas's pixels, which would otherwise wait for the garbage collector. */
export function finishAsPng(canvas: Canvas): Buffer {
  const png = toPng(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height));
  canvas.height = 1;
  return png;
}

export interface TextStyle {
  size: number;
  colour?: string;
  bold?: boolean;
  align?: 'left' | 'center' | 'right';
  maxWidth?: number;
}

function setFont(context: Context, { size, bold }: TextStyle): void {
  context.font = `${size}px "${bold ? FONTS.bold : FONTS.plain}"`;
}

export function widthOf(context: Context, text: string, style: TextStyle): number {
  setFont(context, style);
  return context.measureText(text).width;
}

/** Writes one line centred on `y`, and returns its width. */
export function write(context: Context, text: string, x: number, y: number, style: TextStyle): number {
  setFont(context, style);
  context.fillStyle = style.colour ?? COLOURS.text;
  context.textAlign = style.align ?? 'left';
  context.textBaseline = 'alphabetic';
  context.fillText(text, x, y + style.size * 0.36, style.maxWidth);
  return context.measureText(text).width;
}

function outline(context: Context, { x, y, width, height }: Box, radius: number): void {
  context.beginPath();
  context.roundRect(x, y, width, height, radius);
}

function traceTexture(
  context: Context,
  kind: 'stripes' | 'dots' | 'star',
  { x, y, width, height }: Box,
): void {
  context.beginPath();
  if (kind === 'star') {
    const radius = Math.min(11, height * 0.42, width * 0.46);
    for (let point = 0; point < 10; point++) {
      const [reach, angle] = [point % 2 ? radius * 0.45 : radius, (point * Math.PI) / 5];
      context.lineTo(x + width / 2 + reach * Math.sin(angle), y + height / 2 + 1 - reach * Math.cos(angle));
    }
  } else if (kind === 'stripes') {
    for (let left = x - (x % TEXTURE_STEP) - height; left < x + width; left += TEXTURE_STEP) {
      context.moveTo(left, y + height);
      context.lineTo(left + height, y);
      context.lineTo(left + height + 4, y);
      context.lineTo(left + 4, y + height);
    }
  } else {
    const top = y + (height % TEXTURE_STEP) / 2 + TEXTURE_STEP / 2;
    for (let left = x + TEXTURE_STEP / 2; left < x + width; left += TEXTURE_STEP)
      for (let middle = top; middle < y + height; middle += TEXTURE_STEP)
        context.rect(left - 1.5, middle - 1.5, 3, 3);
  }
}

export function fillBox(context: Context, box: Box, { colour, texture }: Paint, radius: number): void {
  outline(context, box, radius);
  context.fillStyle = colour;
  context.fill();
  if (!texture) return;
  context.save();
  context.clip();
  traceTexture(context, texture.kind, box);
  context.fillStyle = texture.colour;
  context.fill();
  context.restore();
}
