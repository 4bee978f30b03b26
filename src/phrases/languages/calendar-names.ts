const MONDAY = 1;

/** `Intl`'s names for the weekdays from Monday, and then for the months. */
export function calendarNames(language: string, width: 'long' | 'short'): string[] {
  const weekday = new Intl.DateTimeFormat(language, { weekday: width, timeZone: 'UTC' });
  const month = new Intl.DateTimeFormat(language, { month: width, timeZone: 'UTC' });
  return [
    ...Array.from({ length: 7 }, (_, day) => weekday.format(Date.UTC(2024, 0, MONDAY + day))),
    ...Array.from({ length: 12 }, (_, index) => month.format(Date.UTC(2024, index, 1))),
  ];
}

/** The day before yesterday to the day after tomorrow. */
export function nearDayNames(language: string): string[] {
  const format = new Intl.RelativeTimeFormat(language, { numeric: 'auto' });
  return [-2, -1, 0, 1, 2].map((days) => format.format(days, 'day'));
}
