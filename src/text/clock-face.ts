import { MINUTE_MS } from '../runtime/clock.ts';
import { conventionsOf, hasTwelveHourClock } from './locales.ts';

/** Writes minutes after midnight, up to and including the midnight that ends the day. */
type ClockFace = (minute: number) => string;

/** "20:00" or "8 PM", as the reader's locale has it. Both can be typed back. */
export function clockFaceFor(locale: string): ClockFace {
  return hasTwelveHourClock(locale) ? twelveHourFace(conventionsOf(locale)) : twentyFourHourFace;
}

function twentyFourHourFace(minute: number): string {
  return [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

function twelveHourFace(conventions: string): ClockFace {
  const options = { hour: 'numeric', minute: '2-digit', hourCycle: 'h12', timeZone: 'UTC' } as const;
  const format = new Intl.DateTimeFormat(conventions, options);
  return (minute) => {
    const parts = format.formatToParts(minute * MINUTE_MS);
    const part = (name: string): string => parts.find(({ type }) => type === name)?.value ?? '';
    const figures = minute % 60 === 0 ? part('hour') : `${part('hour')}:${part('minute')}`;
    // "p. m." would double the full stop of a sentence that it ends.
    return `${figures} ${part('dayPeriod').replace(/[.\s]/g, '')}`;
  };
}
