import { parseArgs } from 'node:util';
import pLimit from 'p-limit';
import { readAgenda } from '../../src/plans/storage/agenda.ts';
import { Random } from '../../src/playground/sample/random.ts';
import { DAY_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { liftGatewayPace } from '../../test/support/gateway-pace.ts';
import { percent, type Rig, startRig, until } from '../in-process.ts';
import { Campaign, type Scenario } from './campaign.ts';
import { ASKED_AT, areEnough, drawLives, hasPossibleEvening, type Life, WEEKS } from './lives.ts';

const GROUPS_AT_ONCE = 4;
const STEP_MS = 30 * MINUTE_MS;
/** Past the last Sunday evening in every zone. */
const SEASON_END = ASKED_AT + (7 * WEEKS + 3) * DAY_MS;

const SCENARIOS: Record<string, Scenario> = {
  ask: { when: 'every week', button: 'Ask which times work' },
  fixed: { when: 'every thursday 8pm', button: 'Send invitations' },
  silent: { when: 'every week', button: 'Ask which times work', silent: true },
};

/** `npm run bench -- seasons [SCENARIO...] [--groups 100] [--seed 1]` */
export async function run(args: string[]): Promise<void> {
  const options = {
    groups: { type: 'string', default: '100' },
    seed: { type: 'string', default: '1' },
  } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [groups, seed] = [Number(values.groups), Number(values.seed)];
  const names = positionals.length > 0 ? positionals : Object.keys(SCENARIOS);
  if (
    ![groups, seed].every((n) => Number.isInteger(n) && n > 0) ||
    !names.every((name) => name in SCENARIOS)
  ) {
    console.error(
      `Usage: npm run bench -- seasons [${Object.keys(SCENARIOS).join(' | ')}] [--groups N] [--seed N]`,
    );
    process.exitCode = 2;
    return;
  }
  liftGatewayPace();
  const random = new Random(seed);
  const drawn = Array.from({ length: groups }, (_, number) => drawLives(random, number));
  for (const name of names) {
    console.error(`Running ${name}…`);
    // No speed is measured, so a stall of a busy machine must not end the run.
    const rig = await startRig(ASKED_AT, { firstResponseMs: MINUTE_MS });
    try {
      console.table({ [name]: figuresOf(await play(rig, drawn, SCENARIOS[name])) });
    } finally {
      await rig.close();
    }
  }
}

/** Plays every group on one bot. The clock jumps to the next half hour at which the bot has something due. */
async function play(rig: Rig, drawn: Life[][], scenario: Scenario): Promise<Campaign[]> {
  const campaigns = drawn.map((lives) => new Campaign(rig, lives, scenario));
  const byPath = new Map(campaigns.map((one) => [`/channels/${one.server.general.id}/messages`, one]));
  rig.discord.faults.afterRequest = ({ path }) => byPath.get(path)?.notePosts();
  const dueTimes = new Map<Campaign, number>();
  const botIsDoneWith = (campaign: Campaign): Promise<void> =>
    until('the bot', async () => {
      const agenda = await readAgenda(rig.store, campaign.server.id);
      dueTimes.set(campaign, Math.min(...agenda.map(({ dueAt }) => dueAt)));
      return dueTimes.get(campaign) > rig.clock.now();
    });
  const limit = pLimit(GROUPS_AT_ONCE);

  await rig.discord.idle();
  await limit.map(campaigns, (campaign) => campaign.begin());
  for (let week = 1; ; ) {
    const due = campaigns.filter((campaign) => (dueTimes.get(campaign) ?? 0) <= rig.clock.now());
    await limit.map(due, async (campaign) => {
      await botIsDoneWith(campaign);
      for (const round of campaign.unanswered) await campaign.answer(round);
      await botIsDoneWith(campaign);
      campaign.noteMeetings();
    });
    const next = Math.ceil(Math.min(...dueTimes.values()) / STEP_MS) * STEP_MS;
    if (next >= SEASON_END) return campaigns;
    if (next >= SEASON_END - 7 * (WEEKS - week) * DAY_MS) console.error(`  week ${week++} is over`);
    rig.clock.advance(Math.max(0, next - rig.clock.now()));
    rig.discord.requests.length = 0;
  }
}

function figuresOf(campaigns: Campaign[]) {
  const rounds = campaigns.flatMap(({ rounds, people }) =>
    rounds.filter(({ week }) => week < WEEKS).map((round) => ({ ...round, people })),
  );
  const possible = campaigns.flatMap(({ lives, rounds }) =>
    Array.from({ length: WEEKS }, (_, week) => week)
      .filter((week) => hasPossibleEvening(lives, week))
      .map((week) => rounds.some((round) => round.week === week && areEnough(round.present ?? []))),
  );
  const met = possible.filter(Boolean).length;
  const pings = rounds.flatMap(({ pings, people }) =>
    people.map(({ id }) => pings.filter((pinged) => pinged.includes(id)).length),
  );
  return {
    rounds: rounds.length,
    'possible weeks met': `${met} of ${possible.length}, ${percent(met, possible.length)}`,
    'lacking GM or too few': rounds.filter(({ present }) => present && !areEnough(present)).length,
    'pings to a member': meanAndMost(pings),
    messages: meanAndMost(rounds.map(({ pings }) => pings.length)),
  };
}

function meanAndMost(counts: number[]): string {
  const mean = counts.reduce((sum, count) => sum + count, 0) / counts.length;
  return `${mean.toFixed(2)}, at most ${Math.max(...counts)}`;
}
