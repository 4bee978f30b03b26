import { DateTime } from 'luxon';
import { Refusal } from '../../src/text/refusal.ts';

/** Ordinary, half-hour and 45-minute offsets; both hemispheres; changes at midnight and of half an hour. */
export const ZONES = [
  'Europe/Berlin',
  'America/New_York',
  'America/St_Johns',
  'America/Santiago',
  'Asia/Kolkata',
  'Asia/Kathmandu',
  'Australia/Lord_Howe',
  'Pacific/Chatham',
  'Pacific/Kiritimati',
  'Africa/Casablanca',
];

export const SEEDED = { seed: 20270305, numRuns: 300 };
export const YEAR_2027 = { min: Date.UTC(2027, 0, 1), max: Date.UTC(2028, 0, 1) };

export function at(local: string, zone = 'Europe/Berlin') {
  return DateTime.fromISO(local, { zone }).toMillis();
}

export function shown(instant: number, zone = 'Europe/Berlin') {
  return DateTime.fromMillis(instant, { zone }).toFormat('yyyy-MM-dd HH:mm');
}

function examplesIn(message: string) {
  const advice = message.slice(message.lastIndexOf(' Try '));
  return [...advice.matchAll(/`([^`]+)`/g)].map(([, example = '']) => example);
}

/** The reading or the refusal's message. It fails on any other error, and on advice that does not work. */
export function outcome<T>(read: (text: string) => T, text: string): { value?: T; refusal?: string } {
  try {
    return { value: read(text) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const examples = examplesIn(error.message);
    if (examples.length === 0) throw new Error(`No example in: ${error.message}`);
    for (const example of examples) read(example);
    return { refusal: error.message };
  }
}
