import { readdirSync, readFileSync } from 'node:fs';

/** Each language is a folder of Fluent files. A folder for one region holds only what differs from its language. */
const FOLDERS = new URL('locales/', import.meta.url);
const FOLDER_NAMES = readdirSync(FOLDERS);
export const FALLBACK = 'en';
/** The English is British, which shows in its clock and in how lists are punctuated. */
const FALLBACK_CONVENTIONS = 'en-GB';

/** The folders that a locale reads. Later ones override earlier ones. */
export function foldersOf(locale: string): string[] {
  const [language = FALLBACK] = locale.split('-');
  return [...new Set([FALLBACK, language, locale])].filter((name) => FOLDER_NAMES.includes(name));
}

/** The locale whose plurals, lists and numbers go with the words that a reader gets. */
export function conventionsOf(locale: string): string {
  return foldersOf(locale).length > 1 ? locale : FALLBACK_CONVENTIONS;
}

/** Whether the reader says "8 PM". That holds even where their language has no translation. */
export function hasTwelveHourClock(locale: string): boolean {
  if (locale === FALLBACK || locale === FALLBACK_CONVENTIONS) return false;
  const format = new Intl.DateTimeFormat([locale, FALLBACK_CONVENTIONS], {
    hour: 'numeric',
    timeZone: 'UTC',
  });
  return format.resolvedOptions().hour12 === true;
}

/** The text of each of a folder's files. */
export function sourcesIn(name: string): string[] {
  const folder = new URL(`${name}/`, FOLDERS);
  return readdirSync(folder)
    .filter((file) => file.endsWith('.ftl'))
    .map((file) => readFileSync(new URL(file, folder), 'utf8'));
}
