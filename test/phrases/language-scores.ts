import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { readAway } from '../../src/phrases/away/read-away.ts';
import { readHours } from '../../src/phrases/hours/hours.ts';
import { readDuration } from '../../src/phrases/when/duration.ts';
import { readWhen } from '../../src/phrases/when/when.ts';
import { readZone } from '../../src/phrases/zones/zone.ts';
import { at, outcome } from './reading.ts';

export const MEMBERS = {
  de: { locale: 'de', zone: 'Europe/Berlin' },
  es: { locale: 'es-ES', zone: 'Europe/Madrid' },
  fr: { locale: 'fr', zone: 'Europe/Paris' },
  pt: { locale: 'pt-BR', zone: 'America/Sao_Paulo' },
};

/** What an option's text means to a member at noon on Wednesday 10 March 2027, or the refusal. */
export function meaningOf(option: string, text: string, member: { locale: string; zone: string }) {
  const context = { ...member, now: at('2027-03-10T12:00', member.zone) };
  const readers: Record<string, (typed: string) => unknown> = {
    when: (typed) => {
      const { startWindows, minutes } = readWhen(typed, context);
      return { startWindows, minutes };
    },
    hours: (typed) => readHours(typed, member.locale, context),
    dates: (typed) => readAway(typed, context),
    duration: (typed) => readDuration(typed, member.locale),
    timezone: (typed) => readZone(typed, context),
  };
  return outcome(readers[option], text);
}

/** Sorts a file's phrases by whether each reads as its English label does. */
export function score(file: string, member: { locale: string; zone: string }) {
  const result = { right: 0, refused: [] as string[], misread: [] as string[] };
  let option = '';
  for (const line of readFileSync(new URL(`languages/${file}`, import.meta.url), 'utf8').split('\n')) {
    if (line === '' || line.startsWith('#')) continue;
    if (line.startsWith('[')) {
      option = line.slice(1, -1);
      continue;
    }
    const [text, label] = line.split(' | ');
    const wanted = label === 'refuse' ? {} : meaningOf(option, label, { ...member, locale: 'en-GB' });
    if (wanted.refusal) throw new Error(`The label of "${text}" cannot be read: ${wanted.refusal}`);
    const got = meaningOf(option, text, member);
    if (isDeepStrictEqual(got.value, wanted.value)) result.right++;
    else if (got.refusal) result.refused.push(`${text}: ${got.refusal}`);
    else result.misread.push(`${text}: ${JSON.stringify(got.value)}`);
  }
  return result;
}
