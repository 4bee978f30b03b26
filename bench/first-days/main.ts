import { parseArgs } from 'node:util';
import { Random } from '../../src/playground/sample/random.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { liftGatewayPace } from '../../test/support/gateway-pace.ts';
import { LOG_BEGINS, type Logged, readLog } from './log.ts';
import { replay } from './replay.ts';

const ACTIVE_DAYS = 30;
const ACTIVE_MESSAGES = 5;

/** `npm run bench -- first-days [--day 360] [--seed 1]`. `day` is the day of the log on which the bot is added. */
export async function run(args: string[]): Promise<void> {
  const options = {
    day: { type: 'string', default: '360' },
    seed: { type: 'string', default: '1' },
  } as const;
  const { day, seed } = parseArgs({ args, options }).values;
  const log = readLog();
  if (!log) return;
  liftGatewayPace();
  const addedAt = LOG_BEGINS + Number(day) * DAY_MS;
  const active = activeMembers(log, addedAt);
  const joiners = new Random(Number(seed)).some(active, Math.floor(active.length / 2));
  console.log(`${joiners.length} of ${active.length} active members join on day ${day} of the log.`);
  for (const readsHistory of [false, true]) {
    console.log(readsHistory ? 'With history read' : 'Without history');
    console.table(await replay({ log, addedAt, joiners, readsHistory }));
  }
}

function activeMembers(log: Logged[], now: number): string[] {
  const written = new Map<string, number>();
  for (const { at, author } of log) {
    if (at >= now - ACTIVE_DAYS * DAY_MS && at < now) written.set(author, (written.get(author) ?? 0) + 1);
  }
  return [...written].filter(([, count]) => count >= ACTIVE_MESSAGES).map(([author]) => author);
}
