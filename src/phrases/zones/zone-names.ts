/** Leaves only what tells names apart: "São_Paulo" and "sao paulo" fold alike. */
export function fold(name: string): string {
  // Thousands of names are folded when the table of places loads, and most need only this.
  if (/^(?!.*saint)[a-z]+(?: [a-z]+)*$/i.test(name)) return name.toLowerCase();
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’.]/gu, '')
    .replace(/[øłıđß]/g, (letter) => ({ ø: 'o', ł: 'l', ı: 'i', đ: 'd' })[letter] ?? 'ss')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .replace(/\bsaint\b/, 'st')
    .trim();
}

/** Node still answers with these zones' former names. */
const RENAMED: Record<string, string> = {
  'Africa/Asmera': 'Africa/Asmara',
  'America/Buenos_Aires': 'America/Argentina/Buenos_Aires',
  'America/Catamarca': 'America/Argentina/Catamarca',
  'America/Coral_Harbour': 'America/Atikokan',
  'America/Cordoba': 'America/Argentina/Cordoba',
  'America/Godthab': 'America/Nuuk',
  'America/Indianapolis': 'America/Indiana/Indianapolis',
  'America/Jujuy': 'America/Argentina/Jujuy',
  'America/Louisville': 'America/Kentucky/Louisville',
  'America/Mendoza': 'America/Argentina/Mendoza',
  'Asia/Calcutta': 'Asia/Kolkata',
  'Asia/Katmandu': 'Asia/Kathmandu',
  'Asia/Rangoon': 'Asia/Yangon',
  'Asia/Saigon': 'Asia/Ho_Chi_Minh',
  'Atlantic/Faeroe': 'Atlantic/Faroe',
  'Europe/Kiev': 'Europe/Kyiv',
  'Pacific/Enderbury': 'Pacific/Kanton',
  'Pacific/Ponape': 'Pacific/Pohnpei',
  'Pacific/Truk': 'Pacific/Chuuk',
};

/**
 * People say "EST" all year, so each abbreviation means a place and follows its clock changes.
 * The order also breaks ties between zones whose clocks agree just now.
 */
const ABBREVIATIONS: Record<string, string> = {
  'America/New_York': 'et,est,edt,eastern,us eastern,east coast',
  'America/Chicago': 'ct,cst,cdt,central,us central',
  'America/Los_Angeles': 'pt,pst,pdt,pacific,us pacific,west coast',
  'America/Denver': 'mt,mst,mdt,mountain,us mountain',
  'Europe/London': 'bst,british',
  'Europe/Berlin': 'cet,cest,mez,mesz,central european,central europe',
  'Europe/Athens': 'eet,eest,eastern european',
  'Europe/Lisbon': 'wet,west,western european',
  'Europe/Moscow': 'msk',
  'America/Sao_Paulo': 'brt',
  'America/Argentina/Buenos_Aires': 'art',
  'America/Halifax': 'ast,adt,atlantic',
  'America/St_Johns': 'nst,ndt,newfoundland',
  'America/Anchorage': 'akst,akdt',
  'Pacific/Honolulu': 'hst',
  'Asia/Kolkata': 'ist,indian',
  'Asia/Karachi': 'pkt',
  'Asia/Kathmandu': 'npt',
  'Asia/Dubai': 'gst,gulf',
  'Asia/Jakarta': 'wib',
  'Asia/Bangkok': 'ict',
  'Asia/Singapore': 'sgt',
  'Asia/Hong_Kong': 'hkt',
  'Asia/Manila': 'pht',
  'Asia/Kuala_Lumpur': 'myt',
  'Asia/Tokyo': 'jst',
  'Asia/Seoul': 'kst',
  'Australia/Sydney': 'aet,aest,aedt,australian eastern',
  'Australia/Adelaide': 'acst,acdt,australian central',
  'Australia/Perth': 'awst,australian western',
  'Pacific/Auckland': 'nzt,nzst,nzdt',
  'Africa/Johannesburg': 'sast',
  'Africa/Lagos': 'wat',
  'Africa/Maputo': 'cat',
  'Africa/Nairobi': 'eat',
  UTC: 'utc,gmt,z,zulu,universal,coordinated universal,greenwich mean',
};

/** Where an abbreviation means something else to those who use a locale. */
const LOCAL_MEANINGS = new Map([
  ['en-GB gmt', 'Europe/London'],
  ['zh-CN cst', 'Asia/Shanghai'],
  ['zh-TW cst', 'Asia/Taipei'],
]);

export const WELL_KNOWN_ZONES = Object.keys(ABBREVIATIONS);

const ZONE_BY_ABBREVIATION = new Map(
  Object.entries(ABBREVIATIONS).flatMap(([zone, names]) => names.split(',').map((name) => [name, zone])),
);

const LISTED = Intl.supportedValuesOf('timeZone');
export const ALL_ZONES = LISTED.map((zone) => RENAMED[zone] ?? zone);

/** "Europe/Kyiv" is found by "kyiv", "europe kyiv" and the former "kiev". */
const ZONE_BY_KEY = new Map(
  LISTED.flatMap((listed) => {
    const zone = RENAMED[listed] ?? listed;
    return [listed, zone].flatMap((name) => [[fold(name), zone] as const, [cityOf(name), zone] as const]);
  }),
);

/** The zones with a word in their name that begins with `key`, which is folded. */
export function zonesMatching(key: string): string[] {
  return [...ZONE_BY_KEY].flatMap(([name, zone]) => (` ${name}`.includes(` ${key}`) ? zone : []));
}

export function cityOf(zone: string): string {
  return fold(zone.slice(zone.lastIndexOf('/') + 1));
}

export function zoneOfAbbreviation(text: string, locale?: string): string | undefined {
  const key = fold(text).replace(/(?: (?:standard|daylight|summer))?(?: time)?$/, '');
  return LOCAL_MEANINGS.get(`${locale} ${key}`) ?? ZONE_BY_ABBREVIATION.get(key);
}

/** The zone that is named after this city. */
export function zoneOfCity(text: string): string | undefined {
  return ZONE_BY_KEY.get(fold(text));
}

/** Today's spelling of an IANA name, typed in any case and with spaces for underscores. */
export function zoneOfIanaName(text: string): string | undefined {
  const name = text.replace(/ ?\/ ?/g, '/').replaceAll(' ', '_');
  // Node also knows short names such as "AST", and takes them to mean places that nobody would guess.
  if (!/^(?:[a-z]+(?:\/[\w+-]+){1,2}|[a-z]{3}\d[a-z]{3})$/i.test(name)) return undefined;
  const listed = ZONE_BY_KEY.get(fold(name));
  if (listed) return listed;
  try {
    const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions();
    return RENAMED[timeZone] ?? timeZone;
  } catch {
    return undefined;
  }
}

/** The minutes east of UTC in "UTC+5:30", "gmt -3" or "+0545". */
export function offsetMinutesIn(text: string): number | undefined {
  const match = /^(?:utc|gmt)? ?([+-]) ?(\d{1,2})(?::?([0-5]\d)|([.,](?:5|75)))?$/.exec(text);
  if (!match) return undefined;
  const hours = Number(match[2]) + Number(match[4]?.replace(',', '.') ?? 0);
  return (match[1] === '-' ? -1 : 1) * (hours * 60 + Number(match[3] ?? 0));
}
