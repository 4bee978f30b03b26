import { createReadStream } from 'node:fs';
import { parseArgs } from 'node:util';
import { DateTime, IANAZone } from 'luxon';
import { type Advice, adviceFor } from '../../calendar/advice.ts';
import { readLimited } from '../../calendar/download/read-limited.ts';
import { unclearDateIn } from '../../calendar/failure.ts';
import { DATE_ORDERS } from '../../calendar/model/date-order.ts';
import { type OpenFile, openFile } from '../../calendar/open-file.ts';
import { ownerOf } from '../../calendar/providers.ts';
import { type Reading, type ReadOptions, readOpenFile } from '../../calendar/read-calendar.ts';
import { warningMessage } from '../../calendar/warnings.ts';
import { InputError } from '../../runtime/input-error.ts';
import type { Interval } from '../../runtime/interval.ts';
import { quoted } from '../../runtime/strings.ts';
import { english } from '../../text/catalogue.ts';
import { type Subcommand, UsageError } from '../subcommand.ts';

const help = `Usage: convene busy FILE_OR_URL --from ISO --to ISO --tz ZONE [OPTIONS]

Shows the busy time that the bot reads from a calendar. Warnings go to standard error.

  FILE_OR_URL       An .ics file, a zip of them or a CSV rota, - for standard input, or an https or webcal link
  --from, --to      The window, such as 2027-03-01 or 2027-03-01T09:00:00Z. Without an offset, in --tz
  --tz              The member's time zone, such as Europe/Berlin
  --json            Print {"busy":[[START,END],…]} in UTC
  --count-free      Count events marked free as busy
  --ignore-all-day  Leave out all-day events
  --ignore-plans    Leave out the entries of Convene's own plans, as the bot does
  --owner ADDRESS   Leave out invitations that this email address declined
  --dates ORDER     day-first or month-first, for a rota in which 03/04 could be either`;

const OPTIONS = {
  from: { type: 'string' },
  to: { type: 'string' },
  tz: { type: 'string' },
  json: { type: 'boolean' },
  'count-free': { type: 'boolean' },
  'ignore-all-day': { type: 'boolean' },
  'ignore-plans': { type: 'boolean' },
  owner: { type: 'string' },
  dates: { type: 'string' },
} as const;

interface Source {
  bytes: Uint8Array;
  advice?: Advice;
  owner?: string;
}

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [place] = positionals;
  if (place === undefined || positionals.length > 1) throw new UsageError('Give one calendar file or link.');
  const { from, to, tz: zone } = values;
  if (from === undefined || to === undefined || zone === undefined)
    throw new UsageError('Give --from, --to and --tz.');
  if (!IANAZone.isValidZone(zone)) {
    throw new InputError(`--tz is ${quoted(zone)}, but must be an IANA time zone such as Europe/Berlin.`);
  }
  const window: Interval = [parseInstant('--from', from, zone), parseInstant('--to', to, zone)];
  if (window[1] <= window[0]) throw new InputError('--to must be later than --from.');
  const dateOrder = DATE_ORDERS.find((order) => order === values.dates);
  if (values.dates !== undefined && !dateOrder)
    throw new InputError(`--dates is ${quoted(values.dates)}, but must be day-first or month-first.`);

  const { bytes, advice, owner } = /^\s*[a-z][\w+.-]+:\/\//i.test(place)
    ? await fromLink(place)
    : await fromFile(place);
  const { busy, warnings } = read(await openFile(bytes, advice), {
    window,
    zone,
    advice,
    dateOrder,
    owner: values.owner ?? owner,
    countFree: values['count-free'],
    ignoreAllDay: values['ignore-all-day'],
    ignorePlans: values['ignore-plans'],
  });
  for (const warning of warnings) console.error(`convene: warning: ${english.say(warningMessage(warning))}`);
  console.log(
    values.json ? JSON.stringify({ busy: busy.map((span) => span.map(inUtc)) }) : forPeople(busy, zone),
  );
}

function read(file: OpenFile, options: ReadOptions): Reading {
  try {
    return readOpenFile(file, options);
  } catch (error) {
    if (!(error instanceof Error) || !unclearDateIn(error)) throw error;
    throw new InputError(`${error.message} Or give --dates day-first or --dates month-first.`);
  }
}

function parseInstant(flag: string, text: string, zone: string): number {
  // The locale is fixed because finding the system's costs more than reading most calendars.
  const instant = DateTime.fromISO(text.trim().replace(' ', 'T'), { zone, locale: 'en-GB' });
  if (instant.isValid && /^\s*\d{4}-?\d\d/.test(text)) return instant.toMillis();
  throw new InputError(
    `${flag} is ${quoted(text)}, but must be a date or time such as 2027-03-01T09:00:00Z.`,
  );
}

async function fromFile(path: string): Promise<Source> {
  try {
    return { bytes: await readLimited(path === '-' ? process.stdin : createReadStream(path)) };
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    // A link that lost its scheme is still a secret.
    const name = /^[\w-]+(?:\.[\w-]+)+\/|:\/./.test(path) ? 'That file' : quoted(path);
    const cause = { ENOENT: 'does not exist', EISDIR: 'is a folder' }[String(error.code)] ?? 'cannot be read';
    throw new InputError(
      `${name} ${cause}. Give the path of an .ics or .csv file, or a link that starts with https or webcal.`,
    );
  }
}

/** What only links need is loaded only for them, so that reading a file starts sooner. */
async function fromLink(typed: string): Promise<Source> {
  const [{ download }, { parseLink }, { readSettings }] = await Promise.all([
    import('../../calendar/download/download.ts'),
    import('../../calendar/download/link.ts'),
    import('../../bot/settings.ts'),
  ]);
  const url = parseLink(typed);
  const { feedAllowHosts: allowHosts, feedUserAgent: userAgent } = readSettings(process.env);
  const advice = adviceFor(url);
  const result = await download(url, { allowHosts, userAgent, advice });
  if (result === 'unchanged') throw new Error('A first download cannot be unchanged');
  return { bytes: result.bytes, advice, owner: ownerOf(url) };
}

function inUtc(instant: number): string {
  return new Date(instant).toISOString().replace('.000Z', 'Z');
}

function forPeople(busy: readonly Interval[], zone: string): string {
  if (busy.length === 0) return 'No busy time in that window.';
  const local = (instant: number): DateTime => DateTime.fromMillis(instant, { zone, locale: 'en' });
  const lines = busy.map(([from, to]) => {
    const [start, end] = [local(from), local(to)];
    const full = 'ccc dd LLL yyyy HH:mm';
    return `${start.toFormat(full)} – ${end.toFormat(start.hasSame(end, 'day') ? 'HH:mm' : full)}`;
  });
  return [`Busy, in ${zone} time:`, ...lines].join('\n');
}

export const subcommand: Subcommand = { help, run };
