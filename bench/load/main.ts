import { availableParallelism, loadavg } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { openCheckout } from './checkout.ts';
import { manyPlans, restart, roundTrips } from './costs.ts';
import { burst, crowd, openQuestion, signUps } from './crowds.ts';
import { type Figures, type Installation, type Setting, withInstallation } from './installation.ts';
import { measure } from './measure.ts';
import { STORES } from './stores.ts';

const FULL = { messagesPerSecond: 500, plansPerSecond: 2 };
const TENTH = { messagesPerSecond: 50, plansPerSecond: 0.2 };
/** Twice the plans would take more than Discord's 50 requests a second, and measure only the wait for those. */
const DOUBLE = { messagesPerSecond: 1000, plansPerSecond: 2 };
const SCENARIOS = {
  'large-tenth': { servers: 1, members: 1000, calendarEvery: 1, ...TENTH, seconds: 100 },
  // Long enough for 500 previews.
  large: { servers: 1, members: 10_000, calendarEvery: 1, ...FULL, seconds: 250 },
  'many-tenth': { servers: 250, members: 50, calendarEvery: 10, ...TENTH, seconds: 100 },
  many: { servers: 2500, members: 50, calendarEvery: 10, ...FULL, seconds: 100 },
  'many-double': { servers: 5000, members: 50, calendarEvery: 10, ...DOUBLE, seconds: 100 },
};

const SMALL = { servers: 1, members: 50, keepHistory: true };
interface Case extends Partial<Setting> {
  play(installation: Installation): Promise<Figures>;
  /** It uses something that released versions lack. */
  hasNoPeer?: boolean;
}
/** Each measures one thing. A store named here overrides `--store`. */
const CASES: Record<string, Case> = {
  burst: { play: burst },
  'round-trips': { play: roundTrips, store: 'postgresql', storeAwayMs: 0 },
  crowd: { play: (bot) => crowd(bot, 1, 10), servers: 2, store: 'postgresql', storeAwayMs: 5 },
  flood: { play: (bot) => crowd(bot, 1, 100), servers: 2 },
  'flood-wide': { play: (bot) => crowd(bot, 100, 1), servers: 2, members: 2500 },
  'sign-ups': { play: signUps, members: 500, hasNoPeer: true },
  'open-question': { play: openQuestion, members: 500, hasNoPeer: true },
  // Without the limit on edits, every answer includes its redraw.
  'many-plans': { play: manyPlans, servers: 2, routeLimits: false },
  restart: { play: restart, members: 200 },
};
const NAMES = [...Object.keys(SCENARIOS), ...Object.keys(CASES)];

const OPTIONS = {
  seconds: { type: 'string' },
  store: { type: 'string', default: 'sqlite' },
  processes: { type: 'string', default: '1' },
  starts: { type: 'string', default: '3' },
  peer: { type: 'string' },
  'no-route-limits': { type: 'boolean' },
  'node-option': { type: 'string', multiple: true },
} as const;

const USAGE = `Usage: npm run bench -- load [${NAMES.join(' | ')}]...
  --seconds N          of load, in place of the scenario's own
  --store KIND         ${Object.keys(STORES).join(', ')}
  --processes N        that share the store and the shards
  --starts N           to time, with the first preview after each
  --peer FOLDER        a built checkout of another commit, to run likewise and compare with
  --no-route-limits    leaves only Discord's global limit on
  --node-option=FLAG   for the bot's Node, such as --cpu-prof`;

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const counts = [values.seconds ?? 1, values.processes, values.starts].map(Number);
  const names = positionals.length > 0 ? positionals : NAMES;
  const isKnown = names.every((name) => NAMES.includes(name)) && values.store in STORES;
  if (!isKnown || !counts.every((count) => Number.isInteger(count) && count > 0)) {
    console.error(USAGE);
    process.exitCode = 2;
    return;
  }
  const own = await openCheckout(join(import.meta.dirname, '../..'));
  const peer = values.peer && (await openCheckout(values.peer));
  for (const name of names) {
    const { store, processes, starts, seconds } = values;
    const given = {
      store,
      processes: Number(processes),
      nodeOptions: values['node-option'] ?? [],
      routeLimits: !values['no-route-limits'],
    };
    const scenario = SCENARIOS[name] && { ...SCENARIOS[name], ...(seconds && { seconds: Number(seconds) }) };
    const { play, hasNoPeer, ...setting }: Case & Setting = scenario
      ? { ...given, ...scenario, play: (bot) => measure(bot, scenario, Number(starts)) }
      : { ...given, ...SMALL, ...CASES[name] };
    console.log(
      `${name}: ${scenario ? `${scenario.seconds} s ` : ''}on ${setting.store}, processes: ${processes}`,
    );
    const figures = await withInstallation(own, setting, play);
    print(figures, peer && !hasNoPeer ? await withInstallation(peer, setting, play) : undefined);
    console.log(`Load average: ${loadavg()[0].toFixed(1)} on ${availableParallelism()} cores`);
  }
}

function print(own: Figures, peer: Figures | undefined): void {
  const rounded = (value: number, digits: number) =>
    Number.isFinite(value) ? Number(value.toFixed(digits)) : '';
  const rows = Object.entries(own).map(([figure, value]) => {
    const compared = peer && { peer: rounded(peer[figure], 1), ratio: rounded(value / peer[figure], 2) };
    return [figure, { this: rounded(value, 1), ...compared }];
  });
  console.table(Object.fromEntries(rows));
}
