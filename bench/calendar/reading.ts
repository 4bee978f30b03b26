import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { type Interval, merge } from '../../src/runtime/interval.ts';
import { sharedPath } from '../../test/support/shared-data.ts';

const PROJECT = resolve(import.meta.dirname, '../..');
const PEER_PACKAGES = ['node@22', 'node-ical@0.27.6'];
const ZONE = 'Europe/Berlin';
const WINDOW = ['--from', '2027-03-01T00:00:00Z', '--to', '2027-03-15T00:00:00Z', '--tz', ZONE, '--json'];

interface Contender {
  name: string;
  command: string[];
  feed: string;
}

interface Measure {
  cpuMs: number;
  wallMs: number;
  peakMb: number;
  busy: Interval[];
}

/** Compares `convene busy` with node-ical on a generated feed. Each run is a whole process, start-up included. */
export function measureReading(rounds: number): void {
  const generator = sharedPath('tools/make-big-feed.mjs');
  if (!generator) return;
  const folder = mkdtempSync(join(tmpdir(), 'convene-bench-'));
  try {
    const [node22, peer] = installPeer(folder);
    const convene = [join(PROJECT, 'dist/src/cli/main.js'), 'busy'];
    const feed = (events: number): string => {
      const path = join(folder, `${events}.ics`);
      if (!existsSync(path))
        writeFileSync(path, execFileSync(process.execPath, [generator, String(events)], { maxBuffer: 1e8 }));
      return path;
    };
    const node = `Node ${process.versions.node.split('.')[0]}`;
    report(rounds, [
      { name: 'node-ical, Node 22, 5,000 events', command: [node22, peer], feed: feed(5000) },
      { name: 'Convene, Node 22, 5,000 events', command: [node22, ...convene], feed: feed(5000) },
      { name: `Convene, ${node}, 5,000 events`, command: [process.execPath, ...convene], feed: feed(5000) },
      {
        name: `Convene, ${node}, 50,000 events`,
        command: [process.execPath, ...convene],
        feed: feed(50_000),
      },
      { name: `Convene, ${node}, 1 event`, command: [process.execPath, ...convene], feed: feed(1) },
    ]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** node-ical needs Node 22, so both are installed outside the project. */
function installPeer(folder: string): [node: string, script: string] {
  const home = join(folder, 'peer');
  mkdirSync(home);
  writeFileSync(join(home, 'package.json'), '{}');
  execFileSync('npm', ['install', '--silent', '--no-audit', '--no-fund', ...PEER_PACKAGES], { cwd: home });
  copyFileSync(join(import.meta.dirname, 'node-ical.mjs'), join(home, 'busy.mjs'));
  return [join(home, 'node_modules/node/bin/node'), join(home, 'busy.mjs')];
}

function measure({ name, command: [node = '', ...args], feed }: Contender): Measure {
  const startedAt = performance.now();
  const { status, output } = spawnSync(
    node,
    ['--require', join(import.meta.dirname, 'usage.cjs'), ...args, feed, ...WINDOW],
    {
      env: { ...process.env, TZ: ZONE },
      stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
    },
  );
  const wallMs = performance.now() - startedAt;
  if (status !== 0) throw new Error(`${name} failed`);
  const usage: NodeJS.ResourceUsage = JSON.parse(String(output[3]));
  const { busy }: { busy: [string, string][] } = JSON.parse(String(output[1]));
  return {
    cpuMs: (usage.userCPUTime + usage.systemCPUTime) / 1000,
    wallMs,
    peakMb: usage.maxRSS / 1024,
    busy: merge(busy.map(([start, end]) => [Date.parse(start), Date.parse(end)])),
  };
}

function report(rounds: number, contenders: readonly Contender[]): void {
  // Taking turns spreads the machine's other work evenly over them.
  const runs = Array.from({ length: rounds }, () => contenders.map(measure));
  const rows = contenders.map(({ name, feed }, index) => {
    const own = runs.flatMap((round) => round[index] ?? []);
    const median = (figure: 'cpuMs' | 'wallMs' | 'peakMb'): number =>
      Math.round(own.map((one) => one[figure]).sort((a, b) => a - b)[own.length >> 1] ?? Number.NaN);
    const fileMb = Number((statSync(feed).size / 1024 / 1024).toFixed(1));
    return {
      name,
      fileMb,
      cpuMs: median('cpuMs'),
      wallMs: median('wallMs'),
      peakMb: median('peakMb'),
      busy: own[0]?.busy,
    };
  });
  console.table(rows, ['name', 'fileMb', 'cpuMs', 'wallMs', 'peakMb']);

  const [peer, onSameNode, own, tenfold, idle] = rows;
  if (!peer || !onSameNode || !own || !tenfold || !idle) return;
  const ratio = (a: number, b: number): string => `${(a / b).toFixed(1)}×`;
  for (const { name, cpuMs, wallMs } of [onSameNode, own]) {
    console.log(
      `${name}: ${ratio(peer.cpuMs, cpuMs)} as fast as node-ical by CPU time, ${ratio(peer.wallMs, wallMs)} by wall time.`,
    );
  }
  const net = ratio(tenfold.cpuMs - idle.cpuMs, own.cpuMs - idle.cpuMs);
  console.log(
    `Ten times the events take ${ratio(tenfold.cpuMs, own.cpuMs)} the CPU time, or ${net} without start-up.`,
  );
  console.log(`The two ${isDeepStrictEqual(peer.busy, own.busy) ? 'agree' : 'DISAGREE'} on the busy time.`);
}
