import { parseArgs } from 'node:util';
import { Random } from '../../src/playground/sample/random.ts';
import { percent, startRig } from '../in-process.ts';
import { drawParty, PEOPLE } from './free-days.ts';
import { ASKED_AT, drawLives } from './habits.ts';
import type { Party } from './party.ts';
import { play, type Scenario } from './play.ts';

const ASK = 'Ask which times work';
const SEND = 'Send invitations';
const SCENARIOS: Record<string, Scenario> = {
  ask: { button: ASK, organiser: 'picks' },
  'ask-untold': { button: ASK, organiser: 'untold' },
  'ask-any-day': { button: ASK, organiser: 'picks', anyDay: true },
  'ask-calendars': { button: ASK, organiser: 'picks', calendars: true },
  'ask-silent': { button: ASK, organiser: 'picks', silent: true },
  'ask-zones': { button: ASK, organiser: 'picks', habits: 'zones' },
  'ask-hours': { button: ASK, organiser: 'picks', habits: 'hours' },
  'ask-zones-unknown': { button: ASK, organiser: 'picks', habits: 'zones', oneUnknown: true },
  send: { button: SEND, organiser: 'away dates' },
};

/** `npm run bench -- parties [SCENARIO...] [--parties 100] [--seed 1]` */
export async function run(args: string[]): Promise<void> {
  const options = {
    parties: { type: 'string', default: '100' },
    seed: { type: 'string', default: '1' },
  } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const results = {};
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    if (positionals.length > 0 && !positionals.includes(name)) continue;
    console.error(`Running ${name}…`);
    const random = new Random(Number(values.seed));
    const drawn = Array.from({ length: Number(values.parties) }, () =>
      scenario.habits
        ? drawLives(random, scenario.habits)
        : { freeDays: drawParty(random, scenario.anyDay ? 0 : 1) },
    );
    const rig = await startRig(ASKED_AT);
    let parties: Party[];
    try {
      parties = await play(rig, drawn, scenario);
    } finally {
      // Stopping lets the bot post whatever notices it has begun, so their pings are counted.
      await rig.close();
    }
    results[name] = figuresOf(parties);
  }
  console.table(results);
}

function figuresOf(parties: Party[]) {
  const share = (holds: (party: Party) => boolean) => percent(parties.filter(holds).length, parties.length);
  const mean = (count: (party: Party) => number) =>
    (parties.reduce((sum, party) => sum + count(party), 0) / parties.length).toFixed(2);
  return {
    'all listed as going': share(({ going }) => going.length === PEOPLE),
    'all really come': share(({ coming }) => coming.length === PEOPLE),
    'four or more come': share(({ coming }) => coming.length >= PEOPLE - 1),
    "lack the preview's time": share(({ lackedPreview }) => lackedPreview),
    "organiser's actions": mean(({ actions }) => actions.organiser),
    'taps per guest': mean(({ actions, guests }) => actions.guests / guests.length),
    'pings per guest': mean(({ guestPings, guests }) => guestPings / guests.length),
  };
}
