import { createCanvas, loadImage } from '@napi-rs/canvas';
import type { AttachmentBuilder } from 'discord.js';
import { COLOURS, PAINTS, type Paint } from '../../../src/discord/pictures/paint.ts';

const [TRACK_LEFT, TRACK_WIDTH, ROWS_TOP] = [136, 636, 140];

const MEANINGS = new Map([
  [COLOURS.card, 'blank'],
  ...Object.entries<Paint>(PAINTS).flatMap(([name, { colour, texture }]) =>
    [colour, texture?.colour ?? colour].map((shade) => [shade, name] as const),
  ),
]);

/** Decodes a picture, and says which paint a row has at an hour of the day. */
export async function paintReader({ attachment }: AttachmentBuilder, rowPitch: number, firstHour = 0) {
  const image = await loadImage(attachment as Buffer);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return (row: number, hour: number) => {
    const x = Math.round(TRACK_LEFT + ((hour - firstHour) / (24 - firstHour)) * TRACK_WIDTH);
    const column = Buffer.from(context.getImageData(x, ROWS_TOP + row * rowPitch + 3, 1, 20).data);
    const seen = Array.from({ length: 20 }, (_, y) =>
      MEANINGS.get(`#${column.toString('hex', y * 4, y * 4 + 3)}`),
    );
    return [...new Set(seen.filter(Boolean))].join();
  };
}
