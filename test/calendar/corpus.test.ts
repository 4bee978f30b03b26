import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readCalendar } from '../../src/calendar/read-calendar.ts';
import { Refusal } from '../../src/text/refusal.ts';
import { sharedPath } from '../support/shared-data.ts';

describe.each(['public', 'reported', 'providers'])('the %s calendars', (name) => {
  const folder = sharedPath(`data/calendars/${name}`);
  if (!folder) return test.skip('are absent');

  for (const { file, from, to, tz, busy, error } of JSON.parse(
    readFileSync(join(folder, 'cases.json'), 'utf8'),
  )) {
    test(file, () => {
      const read = () =>
        readCalendar(readFileSync(join(folder, file)), {
          window: [Date.parse(from), Date.parse(to)],
          zone: tz,
        });
      if (error) expect(read).toThrow(Refusal);
      else expect(read().busy).toEqual(busy.map((span) => span.map(Date.parse)));
    });
  }
});
