import { describe, expect, test } from 'vitest';
import { doubtAbout } from '../../src/matching/other-readings.ts';
import { readMentions, readRequest } from '../../src/matching/read-request.ts';
import { readingMessage } from '../../src/phrases/when/reading.ts';
import { Catalogue, english } from '../../src/text/catalogue.ts';
import { LOCALE_NAMES } from '../../src/text/spoken-locales.ts';
import { MONDAY_MORNING } from '../support/circle.ts';
import { PLAIN_MEMBER } from '../support/members.ts';
import { timeOf } from '../support/rounds.ts';

const PLACE = { guildId: '1', channelId: '2', organiserId: '3' };
const ASKER = { ...PLACE, member: PLAIN_MEMBER, locale: 'en-GB', now: MONDAY_MORNING };
const read = (options) => readRequest({ what: 'Chess', ...options }, ASKER);

test.each(['and', 'und', 'et', 'y', 'e'])('"%s" between names is nobody', (word) => {
  expect(readMentions('with', `<@10> ${word} <@11>`)).toEqual(['10', '11']);
});

test('only an open call takes more than 25, or can be for now', () => {
  expect(read({ open: true, people: 40 }).people).toBe(40);
  expect(() => read({ people: 40 })).toThrow('`open: True`');
  expect(() => read({ when: 'now' })).toThrow('`open: True`');
});

test.each([
  ['asap', /^as soon as possible/],
  ['weekdays', /^weekdays in /],
])('`%s` is read back in words', (when, words) => {
  expect(english.say(readingMessage(read({ when }).when.reading))).toMatch(words);
});

test('a stay that is given one day begins on it', () => {
  const { when } = read({ when: 'friday', duration: '2 days' });
  expect([timeOf(when.startWindows[0][0]), when.minutes]).toEqual(['03-05T00:00', 48 * 60]);
});

describe('the other readings', () => {
  async function startsOffered(options) {
    const doubt = await doubtAbout(options, ASKER, {});
    return doubt?.readings.map((reading) => timeOf(read(reading.options).when.startWindows[0][0]));
  }

  test.each([
    ['Chess', 'samedi 6h', ['03-06T06:00', '03-06T18:00']],
    ['Jogging', 'sunday 6:30', ['03-07T06:30', '03-07T18:30']],
    ['Games at 7pm', 'thursday', ['03-04T19:00']],
    ['Breakfast', 'sunday 9:30', undefined],
    ['Friday Night Magic', undefined, undefined],
  ])('of %s at %s are %j', async (what, when, starts) => {
    expect(await startsOffered({ what, when })).toEqual(starts);
  });
});

test.each(Object.keys(LOCALE_NAMES))('the commands that /help shows in %s mean what it says', (locale) => {
  let nextId = 10;
  const requests = [
    ...new Catalogue()
      .textFor(locale)('help-commands')
      .matchAll(/`\/plan ([^`]+)`/g),
  ].map(([, line]) => {
    const pairs = line
      .replace(/@\p{L}+/gu, () => `<@${nextId++}>`)
      .matchAll(/([a-z-]+): (.+?)(?= [a-z-]+: |$)/g);
    const typed = Object.fromEntries([...pairs].map(([, name, value]) => [name, value]));
    const options = { ...typed, open: !!typed.open, atLeast: Number(typed['at-least']) || undefined };
    return readRequest(options, { ...ASKER, locale });
  });
  expect(requests).toMatchObject([
    { with: { length: 2 } },
    { needs: [{ kind: 'person' }], repeat: {}, when: { fixed: false } },
    { open: true, repeat: {}, when: { fixed: true } },
    { wholeDays: { days: 2 } },
  ]);
});
