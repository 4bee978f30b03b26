import assert from 'node:assert/strict';
import { type Network, type Query, type Solution, solve } from '../../src/solver/index.ts';

export interface Timed<T> {
  result: T;
  ms: number;
}

/**
 * Charges `work` the lesser of its clock time and the process's CPU time, so that other programs do not count.
 * Limits go by the clock, so on a busy machine a peer that is cut off is charged less than its limit.
 */
export function timed<T>(work: () => T): Timed<T> {
  const before = process.cpuUsage();
  const began = performance.now();
  const result = work();
  const clockMs = performance.now() - began;
  const { user, system } = process.cpuUsage(before);
  return { result, ms: Math.min(clockMs, (user + system) / 1000 || clockMs) };
}

/** The median of five runs, or the only one of work that takes long. */
export function timedSteadily<T>(work: () => T): Timed<T> {
  const first = timed(work);
  if (first.ms > 50) return first;
  return { ...first, ms: median([first.ms, ...Array.from({ length: 4 }, () => timed(work).ms)]) };
}

/** Times the engine and a peer on one query. A peer that finishes must give the same answer. */
export function race(
  network: Network,
  query: Query,
  peer: () => Solution,
): { engineMs: number; peerMs: number; finished: boolean } {
  const engine = timedSteadily(() => solve(network, query));
  const other = timedSteadily(peer);
  const finished = other.result.status !== 'timeout';
  const total = (answer: Solution): string | undefined =>
    'group' in answer ? answer.group?.distance.toFixed(6) : undefined;
  if (finished) assert.equal(total(engine.result), total(other.result), JSON.stringify(query));
  return { engineMs: engine.ms, peerMs: other.ms, finished };
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(sum(values.map(Math.log)) / values.length);
}

/** Prints rows as a Markdown table, with measured numbers to three figures. */
export function printTable(title: string, rows: ReadonlyArray<Record<string, string | number>>): void {
  const show = (cell: string | number): string =>
    typeof cell === 'string'
      ? cell
      : (Number.isInteger(cell) ? cell : Number(cell.toPrecision(3))).toLocaleString('en-GB');
  const heads = Object.keys(rows[0]);
  const lines = [heads, ...rows.map((row) => Object.values(row).map(show))];
  const widths = heads.map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  const text = lines.map(
    (line) => `| ${line.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`,
  );
  console.log(`${title}\n\n${text.join('\n')}\n`);
}
