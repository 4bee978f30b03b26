import type { Screen } from '../web/protocol.ts';

const TIME = { hour: 'numeric', minute: '2-digit' } as const;
const DATE = { day: 'numeric', month: 'long', year: 'numeric' } as const;

/** Discord's timestamp styles, and `clock` for the page's own use. */
const STYLES: Record<string, Intl.DateTimeFormatOptions> = {
  t: { timeStyle: 'short' },
  T: { timeStyle: 'medium' },
  d: { dateStyle: 'short' },
  D: DATE,
  f: { dateStyle: 'long', timeStyle: 'short' },
  F: { dateStyle: 'full', timeStyle: 'short' },
  s: { dateStyle: 'short', timeStyle: 'short' },
  S: { dateStyle: 'short', timeStyle: 'medium' },
  clock: { weekday: 'short', day: 'numeric', month: 'short', ...TIME },
};

/** Each unit, its length in seconds, and the count from which the next one is used. */
const UNITS = [
  ['second', 1, 45],
  ['minute', 60, 45],
  ['hour', 3600, 22],
  ['day', 86_400, 26],
  ['month', 2_629_800, 11],
] as const;

const formats = new Map<string, Intl.DateTimeFormat>();

/** An instant as the current member sees it: in their zone and locale, and relative to the playground's clock. */
export function formatTime({ me, now }: Screen, at: number, style = 'f'): string {
  if (Number.isNaN(new Date(at).getTime())) return 'Invalid date';
  if (style === 'R') {
    const seconds = (at - now) / 1000;
    const [unit, length] = UNITS.find(([, size, most]) => Math.abs(seconds) < size * most) ?? [
      'year',
      31_557_600,
    ];
    return new Intl.RelativeTimeFormat(me.locale).format(Math.round(seconds / length), unit);
  }
  const key = `${me.locale} ${me.zone} ${style}`;
  const format =
    formats.get(key) ?? new Intl.DateTimeFormat(me.locale, { ...STYLES[style], timeZone: me.zone });
  formats.set(key, format);
  return format.format(at);
}

/** The time beside a message's author. */
export function formatSent(screen: Screen, at: number): string {
  const isToday = formatTime(screen, at, 'd') === formatTime(screen, screen.now, 'd');
  return formatTime(screen, at, isToday ? 't' : 's');
}

export function placeOf(zone: string | undefined): string {
  return zone?.split('/').at(-1)?.replaceAll('_', ' ') ?? 'Your zone';
}
