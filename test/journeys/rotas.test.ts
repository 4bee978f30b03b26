import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { HOUR_MS } from '../../src/runtime/clock.ts';
import { exportOf, recordsHolding } from '../support/closeness.ts';
import { busyCalendar, calendarOf, createWorld } from '../support/world.ts';

const now = '2027-03-01T09:00:00Z';
const UNCLEAR = {
  name: 'rota.csv',
  data: 'Subject;Start Date;Start Time;End Time\nWard 7;04/03/2027;2 PM;10 PM\n',
};
const [IN_MARCH, IN_APRIL] = ['2027-03-04T14:00:00Z', '2027-04-03T14:00:00Z'];
const busyStarts = async (person) =>
  (await exportOf(person)).calendars.flatMap(({ busy }) => busy.map(([from]) => from));

test('a plan keeps clear of an uploaded rota, whose titles are not kept', async () => {
  const world = await createWorld({ now });
  const [ann, bo] = await world.join(['Ann', 'Bo']);
  await world.befriend([ann, bo]);
  const data =
    '\ufeffMarch\n\nDate;Shift;Start;End\n1.3.2027;Ward 7;22:00;11:00\n2.3.2027;Ward 7;13:00;23:00\n';
  expect((await bo.run('calendar upload', { file: { name: 'rota.csv', data } })).text).toContain(
    '2 busy periods',
  );
  const preview = await ann.run('plan', { what: 'Tea', people: 2, when: 'tomorrow' });
  expect(preview.times).toContain(Date.parse('2027-03-02T11:00Z'));
  expect(await recordsHolding(world.bot.store, 'Ward 7')).toEqual([]);
});

test('where nothing tells day from month the member is asked, and nothing is kept until they answer', async () => {
  const world = await createWorld({ now });
  const [ann] = await world.join([world.addMember('Ann', { locale: 'en-US' })]);
  const question = await ann.run('calendar upload', { file: UNCLEAR });
  expect([question.text, question.buttons]).toEqual([
    expect.stringMatching(/`04\/03`, on line 2/),
    ['4 Mar', '3 Apr'],
  ]);
  expect(await busyStarts(ann)).toEqual([]);
  const uploaded = await ann.press(question, '4 Mar');
  expect(await busyStarts(ann)).toEqual([IN_MARCH]);

  await world.advance(2 * HOUR_MS);
  expect((await ann.press(uploaded, 'It means 3 Apr')).text).toContain('no longer have that file');
  expect(await busyStarts(ann)).toEqual([IN_MARCH]);
});

test('a member’s language and zone tell them apart, and the other reading is a tap away', async () => {
  const world = await createWorld({ now });
  for (const [locale, timezone, start, other] of [
    ['en-GB', 'London', IN_MARCH, /3 Apr/],
    ['de', 'UTC', IN_MARCH, /3\. Apr/],
    ['en-US', 'America/Chicago', IN_APRIL, /4 Mar/],
  ]) {
    const [ann] = await world.join([world.addMember('Ann', { locale })], { timezone });
    const days = async () => (await busyStarts(ann)).map((at) => at.slice(0, 10));
    const uploaded = await ann.run('calendar upload', { file: UNCLEAR });
    expect(await days(), locale).toEqual([start.slice(0, 10)]);
    await ann.press(uploaded, other);
    expect(await days(), locale).toEqual([(start === IN_MARCH ? IN_APRIL : IN_MARCH).slice(0, 10)]);
  }
});

test('files whose long names begin alike are kept apart, and each is replaced by its own', async () => {
  const world = await createWorld({ now });
  const [ann] = await world.join(['Ann']);
  const upload = (month, from) =>
    ann.run('calendar upload', {
      file: {
        name: `St_Mary_Hospital_Ward_7_nursing_staff_rota_${month}.ics`,
        data: busyCalendar([[from, from.replace('T14', 'T15')]]),
      },
    });
  await upload('March', '2027-03-02T14:00:00Z');
  expect((await upload('April', IN_APRIL)).text).not.toContain('in place of');
  expect((await upload('March', IN_MARCH)).text).toContain('in place of');
  expect(await busyStarts(ann)).toEqual([IN_APRIL, IN_MARCH]);
  expect((await ann.run('calendar list')).text).toMatch(/April\.ics.*March\.ics/s);
});

const invitation = (day, address) => [
  `DTSTART:202703${day}T140000Z`,
  'DURATION:PT1H',
  `ATTENDEE;PARTSTAT=DECLINED:mailto:${address}`,
];
const INVITATIONS = calendarOf([invitation('02', 'Ann@example.org'), invitation('04', 'bo@example.org')]);

async function giveAddress(person, shown, address) {
  return person.submit(await person.press(shown, 'Declined invitations'), { address });
}

test('a member says whose a link is, which lasts through refreshes and ends with their data', async () => {
  const world = await createWorld({ now });
  const [ann] = await world.join(['Ann']);
  const url = world.feeds.serve('work', (request, response) =>
    request.headers['if-none-match']
      ? response.writeHead(304).end()
      : response.writeHead(200, { etag: '"1"' }).end(INVITATIONS),
  );
  const linked = await ann.submit(await ann.run('calendar link'), { url });
  expect(linked.text).toMatch(/2 busy periods.*If it was you/s);
  expect((await giveAddress(ann, linked, 'ann')).text).toContain('not an email address');
  const owned = await giveAddress(ann, linked, 'Ann <ANN@example.org>');
  expect(owned.text).toMatch(/1 busy period.*`ann@example.org` declined/s);
  expect((await giveAddress(ann, owned, '')).text).toContain('2 busy periods');

  await giveAddress(ann, owned, 'ann@example.org');
  await ann.submit(await ann.run('calendar link'), { url });
  await ann.run('calendar refresh');
  expect((await exportOf(ann)).calendars).toMatchObject([
    { owner: 'ann@example.org', busy: [[IN_MARCH, expect.anything()]] },
  ]);
  expect(await recordsHolding(world.bot.store, 'bo@example.org')).toEqual([]);
  expect(inspect(world.logs, { depth: 12 })).not.toContain('ann@example.org');
  const warning = await ann.run('me forget');
  await ann.press(warning, warning.buttons[0]);
  expect(await recordsHolding(world.bot.store, 'ann@example.org')).toEqual([]);
});

test('for an upload it applies at once, or after a restart once the file is given again', async () => {
  const world = await createWorld({ now });
  const [ann] = await world.join(['Ann']);
  const file = { name: 'work.ics', data: INVITATIONS };
  const owned = await giveAddress(ann, await ann.run('calendar upload', { file }), 'ann@example.org');
  expect(await busyStarts(ann)).toEqual([IN_MARCH]);
  await world.restart();
  expect((await giveAddress(ann, owned, 'bo@example.org')).text).toContain('under the same name');
  await ann.run('calendar upload', { file });
  expect(await busyStarts(ann)).toEqual(['2027-03-02T14:00:00Z']);
});
