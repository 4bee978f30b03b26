import { expect, test } from 'vitest';
import { feedsRecord, noticesRecord } from '../../src/feeds/records.ts';
import {
  causeMessage,
  labelMessage,
  noticeMessage,
  storedWarningMessage,
} from '../../src/feeds/stored-wording.ts';
import { decodeRecord, RecordUnreadable } from '../../src/store/records.ts';
import { english } from '../../src/text/catalogue.ts';

const fromVersion1 = (type, value) => decodeRecord(type, JSON.stringify([type.kind, '1', 1, value]));

test('a feed from version 1 keeps its English, and the kind of each warning', () => {
  const [feed] = fromVersion1(feedsRecord, [
    {
      id: 'a',
      label: 'Calendar 2',
      link: { url: 'https://feeds.invalid/a' },
      countFree: false,
      ignoreAllDay: true,
      readAt: 1,
      covers: [0, 2],
      warnings: [{ kind: 'no-events', text: 'Old warning.' }],
      dueAt: 3,
      trouble: { cause: 'Old cause.', failures: 2, notBefore: 4 },
    },
  ]);
  expect(feed).toMatchObject({
    link: { url: 'https://feeds.invalid/a' },
    warnings: [{ kind: 'no-events' }],
    trouble: { failures: 2 },
  });
  const said = [
    labelMessage(feed.label),
    storedWarningMessage(feed.warnings[0]),
    causeMessage(feed.trouble.cause),
  ];
  expect(said.map(english.say)).toEqual(['Calendar 2', 'Old warning.', 'Old cause.']);
});

test('a notice from version 1 is told as it was written', () => {
  expect(english.say(noticeMessage(fromVersion1(noticesRecord, { a: 'Old notice.' }).a))).toBe('Old notice.');
});

test('a damaged record from version 1 is unreadable', () => {
  expect(() => fromVersion1(feedsRecord, [{ id: 'a' }])).toThrow(RecordUnreadable);
});

test('an upload from version 2 is known by its label, unless that was cut short', () => {
  const feed = {
    id: 'a',
    countFree: false,
    ignoreAllDay: false,
    readAt: 1,
    covers: [0, 2],
    warnings: [],
    dueAt: 3,
  };
  const feeds = [
    { ...feed, label: 'term.ics' },
    { ...feed, label: `${'x'.repeat(39)}…` },
    { ...feed, label: 'Work', link: { url: 'https://feeds.invalid/a' } },
  ];
  const migrated = decodeRecord(feedsRecord, JSON.stringify(['feeds', '1', 2, feeds]));
  expect(migrated.map(({ fileName }) => fileName)).toEqual(['term.ics', undefined, undefined]);
});
