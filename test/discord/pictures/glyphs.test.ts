import { expect, test } from 'vitest';
import { newCanvas, write } from '../../../src/discord/pictures/paint.ts';
import { LOCALE_NAMES } from '../../../src/text/spoken-locales.ts';
import { sayings } from '../../support/sayings.ts';

const SIZE = 24;
/** A code point that is permanently unassigned, for which a font draws its box. */
const NO_GLYPH = '\ufdd0';

test.each([false, true])('the font has every character of every language (bold: %s)', async (bold) => {
  const context = (await newCanvas(SIZE, SIZE)).getContext('2d');
  const drawn = (character: string) => {
    context.clearRect(0, 0, SIZE, SIZE);
    write(context, character, 0, SIZE / 2, { size: SIZE, bold });
    return context.getImageData(0, 0, SIZE, SIZE).data.join();
  };
  const texts = Object.keys(LOCALE_NAMES).flatMap((locale) =>
    [...sayings(locale)].flatMap(([key, said]) => (/^(picture|date)-/.test(key) ? said : [])),
  );
  const box = drawn(NO_GLYPH);
  expect(drawn('\ufdd1')).toBe(box);
  expect([...new Set(texts.join('').match(/\S/gu))].filter((one) => drawn(one) === box)).toEqual([]);
});
