import { VOCABULARIES } from '../languages/languages.ts';
import { rewritten, spellingsOf } from '../languages/spelling.ts';
import type { Rewrite } from '../languages/vocabulary.ts';

// What only time away says, in all five languages. It is taken out of tidied text without accents, and what is
// left goes to the shared grammar.

const ON =
  'on|work(?:ing)?|away|arbeit(?:en)?|dienst|schicht|an|weg|trabajo|trabajando|si|travail(?:les?)?|boulot|trabalho|trabalhando|sim';
const OFF = 'off|home|rest|frei|aus|pause|descanso|libres?|no|repos|conges?|folga|folgando|nao';
const I_WORK = 'work|(?:ich )?arbeite|trabajo|(?:je )?travaille|trabalh[oa]';
const I_REST = '(?<=work .{1,12})off|libro|descanso|folg[oa]|(?:je )?me repose';
const WEEKS = /^(?:weeks?|wochen?|semanas?|semaines?)$/;
const NIGHTS = /^(?:nights?|nae?chte?|noches?|nuits?|noites?)$/;
const UNIT =
  'days?|tage?|dias?|jours?|weeks?|wochen?|semanas?|semaines?|nights?|nae?chte?|noches?|nuits?|noites?';

const NUMBERS = new Map(
  VOCABULARIES.flatMap(({ numbers }) =>
    Object.entries(numbers).flatMap(([value, list]) =>
      spellingsOf(list).map((word) => [word, Number(value)] as const),
    ),
  ).filter(([, value]) => Number.isInteger(value)),
).set('a', 1);
const COUNT = `(?<!\\d[:./-]?)(\\d{1,2}|\\b(?:${[...NUMBERS.keys()].join('|')})\\b)(?: ?(${UNIT}))?`;
const THEN = '[ ,/&-]*(?:(?:and|then|und|dann|y|luego|et|puis|e) )?';
/** "4 on 4 off", "4 Tage Arbeit, 4 Tage frei", "trabajo 4 días y libro 4". */
const PHASES = new RegExp(
  `(?:\\b(?:i |eu )?(?:${I_WORK}) )?${COUNT}(?:[ -]?(?:de )?(?:${ON}))?${THEN}` +
    `(?:(?:${I_REST}) ${COUNT}|${COUNT}[ -]?(?:de )?(?:${OFF}))(?![a-z])${THEN}`,
  'g',
);
/** "4x4", "escala 6x1", and "12x36", which counts hours. */
const BY = /(?:\b(?:escala|turnos?)(?: de)? )?\b(\d{1,2}) ?(?:x|por) ?(\d{1,2})\b[ ,]*/;
const WEEK_ABOUT = /\bweek on[ ,/]*week off\b/;
/** In "2 days 2 nights 4 off" no hours are known, so all four count whole. */
const DAYS_AND_NIGHTS = /\b(\d) days?[ ,]+(\d) nights?(?=[ ,]+\d+ (?:days? )?off)/;

/** Days away and days back, by turns. */
export interface Cycle {
  phases: number[];
  isNights: boolean;
}

function daysOfPhase(count = '', unit = ''): number {
  return (NUMBERS.get(count) ?? Number(count)) * (WEEKS.test(unit) ? 7 : 1);
}

function cycleByFigures(on: number, off: number): Cycle {
  const countsHours = (on === 12 || on === 24) && off > on && (on + off) % 24 === 0;
  return { phases: countsHours ? [1, (on + off) / 24 - 1] : [on, off], isNights: false };
}

/** Takes a cycle such as "4 on 4 off" out of the text. */
export function splitCycle(text: string): { cycle?: Cycle; rest: string } {
  const by = BY.exec(text);
  if (by) return { cycle: cycleByFigures(Number(by[1]), Number(by[2])), rest: text.replace(BY, '').trim() };
  const plain = text
    .replace(WEEK_ABOUT, '1 week on 1 week off')
    .replace(DAYS_AND_NIGHTS, (_, days, nights) => `${Number(days) + Number(nights)} on`);
  const matches = [...plain.matchAll(PHASES)];
  if (matches.length === 0) return { rest: text };
  const phases = matches.flatMap(
    ([, on, onUnit, afterVerb, verbUnit, off = afterVerb, offUnit = verbUnit]) => [
      daysOfPhase(on, onUnit ?? offUnit),
      daysOfPhase(off, offUnit ?? onUnit),
    ],
  );
  const isNights = matches.every(([, , unit = '']) => NIGHTS.test(unit));
  return { cycle: { phases, isNights }, rest: plain.replace(PHASES, '').trim() };
}

const REASONS = [
  '(?:i |im |i am )?(?:work(?! ?(?:days?|nights))|working|at work|on shift|on call|shifts?|rota|busy|away|out(?: of town)?|(?:on )?(?:holidays?|vacation|leave)|unavailable|cant(?: do| make)?)',
  '(?:ich )?(?:arbeite|arbeit|(?:habe )?(?:schicht|dienst|urlaub)|(?:bin )?im urlaub|bin(?=.* (?:weg|abwesend|nicht da)$)|(?:bin )?(?:weg|abwesend|nicht da))',
  '(?:yo )?(?:trabajo|tengo turno|turno|(?:estoy )?fuera|(?:(?:estoy )?de )?vacaciones|no estoy|no puedo)',
  '(?:je )?(?:travaille|bosse|travail|(?:suis )?absente?|(?:(?:suis )?en )?(?:vacances|conges?))',
  '(?:eu )?(?:trabalho|(?:(?:tenho|estou de) )?plantao|(?:(?:estou )?de )?ferias|estou fora|nao posso)',
];

/** The name of a shift, before the day and hours that say when it is. */
const SHIFT_NAME =
  /^(?:(?:early|late|day|night) shift|(?:fruh|frueh|spat|spaet|tag|nacht)(?:schicht|dienst)|turno d[aeo] (?:manana|manha|tarde|noche|noite)|(?:poste|equipe) d[eu] (?:matin|soir|nuit)):? (?=.*\d\D{0,4}(?:-| (?:to|bis|as?) )\D{0,2}\d{1,2}(?:[:h]\d\d|h| uhr| ?[ap]m)?$)/;

const REWRITES: readonly Rewrite[] = [
  [SHIFT_NAME, ''],
  [new RegExp(`^(?:${REASONS.join('|')}):? `), ''],
  [/ (?:away|shifts?|weg|abwesend|nicht da|fuera)$/, ''],
  [/\bnight shifts?\b/g, 'nights'],
  [/\b(?:starting|beginning|since|as of)(?: from| on)?\b/g, 'from'],
  [/\b(?:seit|beginnend(?: am| ab)?)\b/g, 'ab'],
  [/\b(?:empezando|comenzando|comecando)(?: en| em| no| na)?\b/g, 'desde'],
  [/\b(?:depuis|a compter d[eu])\b/g, 'a partir du'],
  [/\b(?:fins|finais) de semana alternados\b/g, 'fds sim fds nao'],
  [/\b(segunda|terca|quarta|quinta|sexta|sabado|domingo|semana|dia)s alternad[oa]s\b/g, '$1 sim $1 nao'],
  [/\b(?:1 |um )?dia sim,? (?:e )?(?:dia|outro) nao\b/g, 'a cada 2 dias'],
  [/\bcada otr[oa]\b/g, 'cada 2'],
  [/^(?:nos |los )?dias (?=\d)/, ''],
  [/\b(?:1 )?dia si,? (?:y )?(?:dia|otro|1) no\b|\bdias alternos\b/g, 'cada 2 dias'],
];

/** Drops "I work" and the like, and gives the shared grammar its own words for "starting" and "alternate". */
export function withSharedWords(text: string): string {
  return rewritten(text, REWRITES);
}
