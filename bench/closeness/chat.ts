import { dayOf } from '../../src/closeness/attention.ts';
import type { Message } from '../../src/closeness/index.ts';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { rowsOf } from './data.ts';
import { groupsOf, mean, meanWithRange } from './statistics.ts';
import { type Cut, type List, listsAt, RANKINGS, topThree } from './top-three.ts';

const MONTH_MS = 30 * DAY_MS;
const YEAR_MS = 365 * DAY_MS;
/** A pause this long in the IRC log is the end of an excerpt. */
const EXCERPT_GAP_MS = 12 * HOUR_MS;

/** How well the bot's distance predicts who will talk with whom, beside two plainer measures. */
export function scoreChat(): void {
  const discord = rowsOf('discord-meshcore.messages')?.map(
    ([seconds, channel = '', author = '', repliedTo, mentioned]): Message => ({
      at: Number(seconds) * 1000,
      channel,
      author,
      repliedTo: repliedTo || undefined,
      mentioned: mentioned ? mentioned.split(' ') : [],
    }),
  );
  if (discord) {
    const byCut = monthlyCuts(discord, 120).map(listsAt);
    report('Discord (MeshCore), every 30 days from day 120', byCut.flat());
    report('The cuts that chose the formula', byCut.filter((_, cut) => cut % 2 === 0).flat());
    report('The cuts held back', byCut.filter((_, cut) => cut % 2 === 1).flat());
  }
  const college = repliesIn('collegemsg');
  if (college) report('Private messages (UC Irvine)', monthlyCuts(college, 30).flatMap(listsAt));
  const irc = repliesIn('ubuntu-irc');
  if (irc) report('IRC (#ubuntu), each excerpt cut in half', excerptsOf(irc).map(halved).flatMap(listsAt));
}

function report(title: string, lists: List[]): void {
  console.log(`\n${title}: ${lists.length} lists`);
  const rows = RANKINGS.map((ranking) => [
    ranking,
    {
      'Top three right': mean(lists.map((list) => topThree(list, ranking, 'right'))).toFixed(3),
      'Taken by the best-connected five': mean(lists.map((list) => topThree(list, ranking, 'hub'))).toFixed(
        3,
      ),
    },
  ]);
  console.table(Object.fromEntries(rows));
  const gain = (list: List): number =>
    topThree(list, 'Convene’s distance', 'right') - topThree(list, 'Days with contact', 'right');
  const byPerson = groupsOf(lists, ({ person }) => person).map((own) => own.map(gain));
  console.log(`Gain over days with contact: ${meanWithRange(byPerson)}`);
}

function repliesIn(name: string): Message[] | undefined {
  return rowsOf(`${name}.events`)?.map(([seconds, author = '', to]) => ({
    at: Number(seconds) * 1000,
    channel: name,
    author,
    repliedTo: to || undefined,
  }));
}

/** Each has the year before it and a whole month after it. */
function monthlyCuts(log: Message[], firstDay: number): Cut[] {
  const between = (from: number, to: number): Message[] => log.filter(({ at }) => from <= at && at < to);
  const end = (dayOf(log.at(-1)?.at ?? 0) + 1) * DAY_MS;
  const cuts: Cut[] = [];
  for (let at = (dayOf(log[0]?.at ?? 0) + firstDay) * DAY_MS; at + MONTH_MS <= end; at += MONTH_MS) {
    cuts.push({ at, past: between(at - YEAR_MS, at), future: between(at, at + MONTH_MS) });
  }
  return cuts;
}

function excerptsOf(log: Message[]): Message[][] {
  const excerpts: Message[][] = [];
  for (const message of log) {
    const excerpt = excerpts.at(-1);
    if (excerpt && message.at - (excerpt.at(-1)?.at ?? 0) < EXCERPT_GAP_MS) excerpt.push(message);
    else excerpts.push([message]);
  }
  return excerpts;
}

function halved(excerpt: Message[]): Cut {
  const past = excerpt.slice(0, Math.ceil(excerpt.length / 2));
  return { at: past.at(-1)?.at ?? 0, past, future: excerpt.slice(past.length) };
}
