import { decodeText } from '../ical/decode.ts';

/** A cell's text in lower case, without accents and with single spaces. */
export function plainCell(byteString: string): string {
  return decodeText(byteString)
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/\s+/g, ' ')
    .replace(/^[ '"=]+|[ '"]+$/g, '')
    .toLowerCase();
}

const LANGUAGES = ['en', 'de', 'es', 'fr', 'pt'];

/** Finds which of several things a word names, in any of the languages, from as much of its name as tells. */
function namesOf(
  part: 'month' | 'weekday',
  samples: readonly number[],
  spellings: Record<string, number>,
): (word: string) => number[] {
  let names: [string, number][] | undefined;
  const load = (): [string, number][] =>
    LANGUAGES.flatMap((language) => {
      const format = new Intl.DateTimeFormat(language, { [part]: 'long', timeZone: 'UTC' });
      return samples.map((sample, index): [string, number] => [
        plainCell(Buffer.from(format.format(sample)).toString('latin1')),
        index,
      ]);
    }).concat(Object.entries(spellings));
  return (word) => {
    names ??= load();
    return [...new Set(names.filter(([name]) => name.startsWith(word)).map(([, index]) => index))];
  };
}

/** January is 0. */
export const monthsNamed = namesOf(
  'month',
  Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 1)),
  { janner: 0, mrz: 2, maerz: 2, setiembre: 8 },
);

/** Sunday is 0. */
export const weekdaysNamed = namesOf(
  'weekday',
  Array.from({ length: 7 }, (_, weekday) => Date.UTC(2023, 0, 1 + weekday)),
  { weds: 3, sonnabend: 6 },
);

/** What rotas write for a day without a shift. */
export const DAY_OFF =
  /^(?:[-/x]*|(?:day )?off(?: day| duty)?|rest(?: day)?|r?do|rd|free|none|n\/a|(?:dienst)?frei|ruhetag|(?:dia )?libre|descanso|repos|folga|livre)$/;

export const YES = /^(?:true|t|yes|y|1|x|wahr|ja|ein|verdadero|si|vrai|oui|verdadeiro|sim)$/;

export const WHOLE_DAY =
  /^(?:all[ -]day|ganztagig|ganztags|todo el dia|toute la journee|(?:o )?dia (?:todo|inteiro))$/;
