import { setTimeout as sleep } from 'node:timers/promises';
import { countProblems, type Figures, type Installation, percentile } from './installation.ts';
import { INTERACTION_PATH, requestsAfter } from './requests.ts';
import { ASK, drive, type Rates, SEND } from './traffic.ts';

/** The load uses up the gateway's budget for looking up members, and what a plan costs is counted with it restored. */
const LOOK_UPS_RESTED_MS = 15_000;

/** The bot is started `starts` times, and asked for a first preview each time. The last start takes the load. */
export async function measure(installation: Installation, rates: Rates, starts: number): Promise<Figures> {
  const startSeconds: number[] = [];
  const firstPreviewMs: number[] = [];
  while (startSeconds.length < starts) {
    startSeconds.push(await installation.start());
    const readyAt = performance.now();
    await installation.servers[0].people[0].run('plan', { what: 'First' });
    firstPreviewMs.push(performance.now() - readyAt);
  }
  return {
    ...(await underLoad(installation, rates)),
    'start, s': percentile(startSeconds, 50),
    'first preview after it, ms': percentile(firstPreviewMs, 50),
    'first preview, slowest start, ms': percentile(firstPreviewMs, 100),
    'store, MB': (await installation.database.bytes()) / 1e6,
  };
}

async function underLoad(installation: Installation, rates: Rates): Promise<Figures> {
  const { fleet, discord, servers, random } = installation;
  const requests = { limited: 0, aboutMembers: 0 };
  discord.faults.afterRequest = ({ path }) => {
    if (!INTERACTION_PATH.test(path)) requests.limited++;
    if (path.includes('/members/')) requests.aboutMembers++;
  };
  const cpuBefore = fleet.cpuSeconds;
  const { acknowledgeMs, previewMs, failures, ...counts } = await drive(servers, rates, random);
  const cpuSeconds = fleet.cpuSeconds - cpuBefore;
  discord.faults.clear();
  await sleep(LOOK_UPS_RESTED_MS);
  const toSend = await requestsAfter(SEND, discord, servers[0]);
  const toAsk = await requestsAfter(ASK, discord, servers[0]);
  const peakMb = fleet.peakMb;
  // The table of places is read only now, as on a server where somebody joins.
  const typedAt = performance.now();
  await servers[0].people[0].autocomplete('join', 'timezone', 'lond');
  const firstPlaceMs = performance.now() - typedAt;
  return {
    messages: counts.messages,
    previews: previewMs.length,
    'previews with a group': counts.proposals,
    'invitations answered': counts.invitations,
    'questions settled': counts.questions,
    interactions: acknowledgeMs.length,
    failures: countProblems(installation, failures),
    'acknowledge p50, ms': percentile(acknowledgeMs, 50),
    'acknowledge p99, ms': percentile(acknowledgeMs, 99),
    'preview p50, ms': percentile(previewMs, 50),
    'preview p90, ms': percentile(previewMs, 90),
    'preview p99, ms': percentile(previewMs, 99),
    'preview max, ms': percentile(previewMs, 100),
    'requests a second in the global limit': requests.limited / rates.seconds,
    'those that ask about a member': requests.aboutMembers / rates.seconds,
    'requests to send a plan': toSend?.all,
    'those of a send in the global limit': toSend?.limited,
    'requests to ask a question': toAsk?.all,
    'those of a question in the global limit': toAsk?.limited,
    'CPU, s': cpuSeconds,
    'peak memory of a process, MB': peakMb,
    'the same once a city is typed, MB': fleet.peakMb,
    'first suggestions of a city, ms': firstPlaceMs,
  };
}
