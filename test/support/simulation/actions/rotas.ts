// Working shifts, and telling the bot of them: as a pattern under `/me away`, or as a file in CSV.

import { deepStrictEqual } from 'node:assert';
import { DateTime } from 'luxon';
import { readCalendar } from '../../../../src/calendar/read-calendar.ts';
import { awayTime } from '../../../../src/members/away.ts';
import { requireMember } from '../../../../src/members/member.ts';
import { addAway, changeMember } from '../../../../src/members/preferences.ts';
import { readAway } from '../../../../src/phrases/away/read-away.ts';
import { DAY_MS } from '../../../../src/runtime/clock.ts';
import type { Interval } from '../../../../src/runtime/interval.ts';
import { GUILD_ID } from '../../circle/fake-server.ts';
import type { LifeAction, Scene } from './action.ts';
import { addToCalendar } from './living.ts';

const DAYS = 56;

/** Some days on and some off, by turns. The shifts are worked out here, apart from the bot's own calendar code. */
async function someRota({ circle, who, dice }: Scene) {
  const { zone } = await requireMember(circle.store, who, GUILD_ID);
  const [on, off] = dice.oneOf([4, 4], [2, 2], [5, 2], [3, 4]);
  const [from, to] = dice.oneOf([7, 19], [14, 22], [18, 23], [19, 7], [22, 6]);
  const first = DateTime.fromMillis(circle.now, { zone, locale: 'en-GB' }).startOf('day').plus({ days: 1 });
  const shifts = Array.from({ length: DAYS }, (_, days) => first.plus({ days }))
    .filter((_, index) => index % (on + off) < on)
    .map((day) => ({
      start: day.set({ hour: from }),
      end: day.plus({ days: Number(to < from) }).set({ hour: to }),
    }));
  const times = shifts.map(({ start, end }): Interval => [start.toMillis(), end.toMillis()]);
  const hours = [from, to].map((hour) => `${String(hour).padStart(2, '0')}:00`).join('-');
  return { zone, on, off, hours, first, shifts, times };
}

export const ROTAS = {
  'type a rota': {
    weight: 4,
    by: 'anyone',
    async run(scene) {
      const { circle, who, note, rotas } = scene;
      const { zone, on, off, hours, first, times } = await someRota(scene);
      const last = first.plus({ days: DAYS - 1 });
      const typed = note(
        `${on} on ${off} off from ${first.toFormat('d MMMM')} ${hours} until ${last.toFormat('d MMMM')}`,
      );
      const added = readAway(typed, { now: circle.now, zone, locale: 'en-GB' });
      deepStrictEqual(awayTime(added, zone), times, 'the pattern was misread');
      await changeMember(circle.store, who, (member) => addAway(member, added, circle.now));
      rotas.push({ name: who, shifts: times, isUploaded: false });
    },
  },
  'upload a rota': {
    weight: 4,
    by: 'anyone',
    async run(scene) {
      const { circle, who, dice, note, rotas } = scene;
      const { zone, on, off, hours, shifts, times } = await someRota(scene);
      const dates = dice.oneOf('yyyy-MM-dd', 'dd.MM.yyyy', 'ccc d LLL');
      const rows = shifts.map(({ start, end }) =>
        [start.toFormat(dates), start.toFormat('HH:mm'), end.toFormat('HH:mm')].join(),
      );
      note({ on, off, hours, firstRow: rows[0] });
      const file = new TextEncoder().encode(['Date,Start,End', ...rows].join('\n'));
      const { busy } = readCalendar(file, { zone, window: [circle.now, circle.now + 2 * DAYS * DAY_MS] });
      deepStrictEqual(busy, times, 'the file was misread');
      await addToCalendar(circle, who, busy);
      rotas.push({ name: who, shifts: times, isUploaded: true });
    },
  },
} satisfies Record<string, LifeAction>;
