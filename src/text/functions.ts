import { type FluentFunction, FluentNumber, FluentType } from '@fluent/bundle';
import { clip, quoted } from '../runtime/strings.ts';
import { clockFaceFor } from './clock-face.ts';
import { conventionsOf } from './locales.ts';
import { channelMention, mention, plain, roleMention, type TimeStyle, timestamp } from './markup.ts';

/** A list among a message's values. Fluent itself has only text, numbers and dates. */
export class ListValue extends FluentType<readonly string[]> {
  toString(): string {
    return this.value.join(', ');
  }
}

/**
 * What the catalogue's files can call. Markup is made here, so that rules deal only in ids, instants and raw text.
 * scripts/text-keys.ts knows the type that each one takes.
 */
export function functionsFor(locale: string): Record<string, FluentFunction> {
  const conventions = conventionsOf(locale);
  const clockFace = clockFaceFor(locale);
  const all = new Intl.ListFormat(conventions, { type: 'conjunction' });
  const any = new Intl.ListFormat(conventions, { type: 'disjunction' });
  const hours = new Intl.NumberFormat(conventions, { style: 'unit', unit: 'hour', unitDisplay: 'long' });
  const minutes = new Intl.NumberFormat(conventions, { style: 'unit', unit: 'minute', unitDisplay: 'long' });
  const units = new Intl.ListFormat(conventions, { type: 'unit' });
  const duration = (total: number): string => {
    const parts = [
      total >= 60 && hours.format(Math.floor(total / 60)),
      total % 60 > 0 && minutes.format(total % 60),
    ];
    // A language's "and" stays, but a comma would split the sentence around it.
    return units.format(parts.filter((part) => part !== false)).replace(',', '');
  };

  return {
    PLAIN: ([text]) => plain(String(text)),
    TITLE: ([text]) => `**${plain(String(text))}**`,
    QUOTE: ([text]) => quoted(String(text)),
    CLIP: ([text], { length }) => clip(String(text), Number(length)),
    USER: ([id]) => mention(String(id)),
    ROLE: ([id]) => roleMention(String(id)),
    CHANNEL: ([id]) => channelMention(String(id)),
    USERS: ([ids]) => all.format(itemsOf(ids).map(mention)),
    CHANNELS: ([ids]) => all.format(itemsOf(ids).map(channelMention)),
    ALL: ([items]) => all.format(itemsOf(items)),
    ANY: ([items]) => any.format(itemsOf(items)),
    TIME: ([at], { style }) => timestamp(Number(at), style as TimeStyle | undefined),
    CLOCK: ([minute]) => clockFace(Number(minute)),
    // The hour that CLOCK shows, for languages in which one o'clock is singular.
    HOUR: ([minute]) => new FluentNumber(Number.parseInt(clockFace(Number(minute)), 10)),
    DURATION: ([total]) => duration(Number(total)),
  };
}

function itemsOf(list: unknown): readonly string[] {
  if (list instanceof ListValue) return list.value;
  throw new TypeError('A list was expected');
}
