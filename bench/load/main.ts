import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { openCheckout } from './checkout.ts';
import { type Figures, measure } from './measure.ts';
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

const OPTIONS = {
  seconds: { type: 'string' },
  store: { type: 'string', default: 'sqlite' },
  processes: { type: 'string', default: '1' },
  starts: { type: 'string', default: '3' },
  peer: { type: 'string' },
  'node-option': { type: 'string', multiple: true },
} as const;

const USAGE = `Usage: npm run bench -- load [${Object.keys(SCENARIOS).join(' | ')}]...
  --seconds N          of load, in place of the scenario's own
  --store KIND         ${Object.keys(STORES).join(', ')}
  --processes N        that share the store and the shards
  --starts N           to time, with the first preview after each
  --peer FOLDER        a built checkout of another commit, to run likewise and compare with
  --node-option=FLAG   for the bot's Node, such as --cpu-prof`;

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const counts = [values.seconds ?? 1, values.processes, values.starts].map(Number);
  const names = positionals.length > 0 ? positionals : Object.keys(SCENARIOS);
  const isKnown = names.every((name) => name in SCENARIOS) && values.store in STORES;
  if (!isKnown || !counts.every((count) => Number.isInteger(count) && count > 0)) {
    console.error(USAGE);
    process.exitCode = 2;
    return;
  }
  const own = await openCheckout(join(import.meta.dirname, '../..'));
  const peer = values.peer && (await openCheckout(values.peer));
  for (const name of names) {
    const run = {
      ...SCENARIOS[name],
      ...(values.seconds && { seconds: Number(values.seconds) }),
      store: values.store,
      processes: Number(values.processes),
      starts: Number(values.starts),
      nodeOptions: values['node-option'] ?? [],
    };
    console.log(`${name}: ${run.seconds} s on ${run.store}, processes: ${run.processes}`);
    const figures = await measure(own, run);
    print(figures, peer ? await measure(peer, run) : undefined);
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
