import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tiesFrom } from '../../src/closeness/index.ts';
import { ChatCounter } from '../../src/discord/counting/chat-counter.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { CommunityState } from '../../src/servers/community.ts';
import { newServer } from '../../src/servers/server.ts';

const START = 1_804_000_000_000;
const PEOPLE = ['ann', 'bo', 'cy', 'di'];
const EXCHANGE = [
  { at: START, channel: 'general', author: 'ann', mentioned: ['bo'] },
  { at: START + 60_000, channel: 'general', author: 'bo', repliedTo: 'ann' },
];

const person = fc.constantFrom(...PEOPLE);

/** Logs in order of time, whose messages are one of these pauses apart. */
function logs(...pausesMs) {
  const message = fc.record({
    pause: fc.constantFrom(...pausesMs),
    channel: fc.constantFrom('general', 'games'),
    author: person,
    repliedTo: fc.option(person, { nil: undefined, freq: 2 }),
    mentioned: fc.oneof(fc.constant([]), fc.subarray(PEOPLE)),
    plain: fc.boolean(),
  });
  return fc.array(message, { minLength: 1, maxLength: 120, size: 'max' }).map((messages) => {
    let at = START;
    return messages.map(({ pause, plain, channel, author, ...addressees }) => {
      at += pause;
      return { at, channel, author, ...(plain ? {} : addressees) };
    });
  });
}

/** The ties of a server that heard the messages on the gateway, and was tidied before each. */
function countedByBot(messages, asOf) {
  let now = START;
  const clock = { now: () => now };
  const community = new CommunityState(clock, true);
  community.counts.complete();
  const roster = PEOPLE.map((userId, serial) => ({ userId, serial, joinedAt: 0, friends: [] }));
  community.update({ ...newServer(0), countingSince: 0 }, new Map([[0, roster]]));
  const counter = new ChatCounter(clock, (_, channelId, contacts) =>
    community.count({ channelIds: [channelId], contacts, admits: () => true }),
  );
  for (const [index, { at, channel, author, repliedTo, mentioned = [] }] of messages.entries()) {
    now = at;
    community.prune();
    counter.message({
      id: `${index}`,
      guild_id: '1',
      channel_id: channel,
      type: repliedTo ? 19 : 0,
      timestamp: new Date(at).toISOString(),
      author: { id: author },
      mentions: mentioned.map((id) => ({ id })),
      referenced_message: repliedTo && { author: { id: repliedTo } },
    });
  }
  now = asOf;
  return PEOPLE.flatMap((a) => community.tiesOf(a).flatMap(([b, apart]) => (a < b ? [[a, b, apart]] : [])));
}

describe('tiesFrom', () => {
  it('gives each tie once', () => {
    expect(tiesFrom(EXCHANGE, START + 120_000)).toEqual([['ann', 'bo', 76.568359375]]);
    expect(tiesFrom([], START)).toEqual([]);
  });

  it('counts messages up to the given instant, and none after', () => {
    expect(tiesFrom(EXCHANGE, START + 60_000)).toHaveLength(1);
    expect(tiesFrom(EXCHANGE, START + 59_999)).toEqual([]);
  });

  it('takes turns within a channel only', () => {
    const turns = (channelOf) =>
      [...'ababab'].map((author, at) => ({ at, author, channel: channelOf(author), repliedTo: null }));
    expect(
      tiesFrom(
        turns(() => 'general'),
        10,
      ),
    ).toHaveLength(1);
    expect(
      tiesFrom(
        turns((author) => author),
        10,
      ),
    ).toEqual([]);
  });

  it('gives the same for any order, even within one instant, and leaves the log as it is', () => {
    fc.assert(
      fc.property(logs(0, 0, 10_000), (log) => {
        const reversed = Object.freeze(log.toReversed());
        expect(tiesFrom(reversed, START + DAY_MS)).toEqual(tiesFrom(log, START + DAY_MS));
      }),
      { seed: 1, numRuns: 50 },
    );
  });

  it('agrees with what the bot counts', () => {
    const pauses = [1000, 10_000, 30_000, 60_000, 400_000, 20 * DAY_MS];
    fc.assert(
      fc.property(logs(...pauses), fc.nat(100), (log, days) => {
        const asOf = log.at(-1).at + days * DAY_MS;
        expect(tiesFrom(log, asOf)).toEqual(countedByBot(log, asOf));
      }),
      { seed: 2, numRuns: 50 },
    );
  });

  it('starts afresh after a year of silence, as the bot does', () => {
    const log = [0, 366].flatMap((days) =>
      EXCHANGE.map((sent) => ({ ...sent, at: sent.at + days * DAY_MS })),
    );
    const asOf = log.at(-1).at;
    expect(tiesFrom(log, asOf)).toEqual(countedByBot(log, asOf));
  });

  it.each([
    [{ at: '2027-03-04' }, 'messages[1].at should be a time in milliseconds, but is "2027-03-04".'],
    [{ at: Number.NaN }, 'messages[1].at should be a time in milliseconds, but is NaN.'],
    [{ channel: undefined }, 'messages[1].channel should be a non-empty string, but is undefined.'],
    [{ author: 7 }, 'messages[1].author should be a non-empty string, but is 7.'],
    [{ repliedTo: {} }, 'messages[1].repliedTo should be a non-empty string, but is of type object.'],
    [{ mentioned: 'bo' }, 'messages[1].mentioned should be an array, but is "bo".'],
    [{ mentioned: ['bo', ''] }, 'messages[1].mentioned[1] should be a non-empty string, but is "".'],
  ])('says what is wrong with %o', (wrong, error) => {
    expect(() => tiesFrom([EXCHANGE[0], { ...EXCHANGE[1], ...wrong }], START)).toThrow(new TypeError(error));
  });

  it('says what is wrong with its arguments', () => {
    expect(() => tiesFrom(undefined, START)).toThrow('messages should be an array');
    expect(() => tiesFrom([null], START)).toThrow('messages[0] should be an object');
    expect(() => tiesFrom(EXCHANGE)).toThrow('asOf should be a time in milliseconds');
    expect(() => tiesFrom(EXCHANGE, Infinity)).toThrow('asOf should be a time in milliseconds');
  });

  it('imports nothing from outside its folder', () => {
    const folder = join(import.meta.dirname, '../../src/closeness');
    for (const name of readdirSync(folder)) {
      expect(readFileSync(join(folder, name), 'utf8'), name).not.toMatch(/(from |import[ (])'(?!\.\/)/);
    }
  });
});
