const ROLES = ['start', 'end', 'hours', 'weekday', 'subject', 'allDay', 'showAs'] as const;

type Role = (typeof ROLES)[number];

/** The positions of the columns that play each part. A start or an end may be spread over a date and a time. */
export type Columns = Record<Role, number[]>;

/** Headings without spaces or punctuation: Google's, Outlook's, and those that people type. */
const ENGLISH: Record<Role, RegExp> = {
  start:
    /^(?:(?:shift|event|work|scheduled|planned)?(?:(?:starts?|begins?|from)(?:date|day)?(?:time|at|on)?|date)|(?:date|time)(?:from|start|in)|(?:clock)?in(?:time)?)$/,
  end: /^(?:(?:shift|event|work|scheduled|planned)?(?:ends?|finish|to|until)(?:date|day)?(?:time|at|on)?|(?:date|time)(?:to|end|out)|(?:clock)?out(?:time)?)$/,
  hours: /^(?:shift)?times?$/,
  weekday: /^(?:week)?day$/,
  subject: /^(?:subject|title|summary|event|shift)$/,
  allDay: /^allday(?:event)?$/,
  showAs: /^show(?:time)?as$/,
};

/** The same in German, Spanish, French and Portuguese. */
const TRANSLATED: Record<Role, RegExp> = {
  start:
    /^(?:datum|fecha|data|von|desde|de|(?:start|anfangs)(?:datum|zeit)|beginn(?:tam|tum)?|anfang|(?:(?:fecha|data|date|hora|heure)(?:de)?)?(?:inicio|comienzo|entrada|debut))$/,
  end: /^(?:bis|hasta|ate|a|end(?:datum|zeit|e|etam|etum)|(?:(?:fecha|data|date|hora|heure)(?:de)?)?(?:fi[nm]|final|finalizacion|termino|salida|saida))$/,
  hours: /^(?:(?:uhr|arbeits)?zeit|hora|horario|heure|horaires?)$/,
  weekday: /^(?:(?:wochen)?tag|dia|jour)$/,
  subject: /^(?:betreff|titel|schicht|dienst|asunto|titulo|turno|objet|titre|poste|assunto)$/,
  allDay: /^(?:ganztagig(?:esereignis)?|todoeldia|journeeentiere|o?diainteiro|eventodediainteiro)$/,
  showAs: /^(?:zeitspannezeigenals|mostrarlahoracomo|afficherladisponibilite|mostrarhorariocomo)$/,
};

/** As in "Start 2", for the second part of a split shift. */
const SHIFT_NUMBER = /(?<=[a-z])[1-4]$/;

export interface Header {
  columns: Columns;
  /** How many cells it has, and how many of them are known. */
  width: number;
  known: number;
  /** Whether its dates and times are headed in a language that always puts the day before the month. */
  isTranslated: boolean;
}

/** What a row of plain cells says of the columns, if it is a rota's header. */
export function headerIn(cells: readonly string[]): Header | undefined {
  const headings = cells.map((cell) => cell.replace(/\([^()]*\)|[^a-z\d]/g, '').replace(SHIFT_NUMBER, ''));
  const positions = (role: Role): number[] =>
    headings.flatMap((heading, at) =>
      ENGLISH[role].test(heading) || TRANSLATED[role].test(heading) ? at : [],
    );
  const columns: Columns = {
    start: positions('start'),
    end: positions('end'),
    hours: positions('hours'),
    weekday: positions('weekday'),
    subject: positions('subject'),
    allDay: positions('allDay'),
    showAs: positions('showAs'),
  };
  const { start, end, hours, subject } = columns;
  if (start.length === 0 || end.length + hours.length + subject.length === 0) return undefined;
  return {
    columns,
    width: cells.length,
    known: ROLES.flatMap((role) => columns[role]).length,
    isTranslated: start.some((at) => TRANSLATED.start.test(headings[at] ?? '')),
  };
}
