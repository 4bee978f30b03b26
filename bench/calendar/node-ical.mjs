// The peer's side of the benchmark, with the arguments and output of `convene busy --json`.
// It runs from the folder where node-ical is installed. node-ical takes the member's zone from TZ.
import { parseArgs } from 'node:util';
import ical from 'node-ical';

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  options: { from: text, to: text, tz: text, json: { type: 'boolean' } },
  allowPositionals: true,
});
const [from, to] = [new Date(values.from), new Date(values.to)];

const isBusy = ({ event }) => event.transparency !== 'TRANSPARENT' && event.status !== 'CANCELLED';
const spans = Object.values(ical.sync.parseFile(positionals[0]))
  .filter(({ type }) => type === 'VEVENT')
  .flatMap((event) => ical.expandRecurringEvent(event, { from, to, expandOngoing: true }))
  .filter(isBusy)
  .map(({ start, end }) => [Math.max(start, from), Math.min(end, to)]);
console.log(JSON.stringify({ busy: spans.map((span) => span.map((at) => new Date(at))) }));
