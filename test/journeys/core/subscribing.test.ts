import { expect, test } from 'vitest';
import { DAY_MS, MINUTE_MS } from '../../../src/runtime/clock.ts';
import { fiveFriends, invite, stored } from '../../support/friends.ts';
import { cancelPlan, eventsIn, linkIn, moveTo, servingEnv } from '../../support/subscribing.ts';
import { createWorld } from '../../support/world.ts';

/** Ann has invited Bo and Cy, and Bo has subscribed. */
async function subscribed() {
  const friends = await fiveFriends({ env: await servingEnv() });
  const { world, ann, bo, cy } = friends;
  const reply = await bo.run('calendar subscribe');
  const link = linkIn(reply);
  const invitation = await invite(world, ann, { with: [bo, cy] });
  let held = { etag: '', text: '' };
  /** Fetches as an app does, so a tag that fails to change shows as a stale entry. */
  async function events() {
    const response = await fetch(link, { headers: { 'if-none-match': held.etag } });
    expect([200, 304]).toContain(response.status);
    if (response.status === 200) held = { etag: response.headers.get('etag'), text: await response.text() };
    return eventsIn(held.text);
  }
  return { ...friends, reply, link, invitation, events };
}

const statusAt = async (url: string, init?: RequestInit) => (await fetch(url, init)).status;

test('the calendar follows a plan through answers, a move and a cancellation', async () => {
  const { world, ann, bo, cy, reply, link, invitation, events } = await subscribed();
  expect([reply.ephemeral, reply.buttons]).toEqual([true, ['New link']]);
  expect(reply.text).toContain('Google may take a day');
  expect(await events()).toEqual([]);

  await bo.press(invitation, 'Going');
  expect((await fetch(link)).headers.get('content-type')).toBe('text/calendar; charset=utf-8');
  const [short] = await events();
  expect(short).toMatchObject({ title: 'Board games', start: '2027-03-05T19:00:00Z', status: 'TENTATIVE' });
  const going = await cy.press(invitation, 'Going');
  const [on] = await events();
  expect(on).toEqual({ ...short, status: 'CONFIRMED', sequence: short.sequence + 1 });
  expect(eventsIn(String(going.files[0].data))).toEqual([on]);

  await moveTo(ann, invitation, 'sat 3pm');
  const [moved] = await events();
  expect(moved).toEqual({
    ...on,
    start: '2027-03-06T15:00:00Z',
    status: 'TENTATIVE',
    sequence: on.sequence + 1,
  });
  bo.react(invitation, '❌');
  await world.idle();
  bo.unreact(invitation, '❌');
  await world.idle();
  expect(await events()).toEqual([moved]);
  await bo.press(invitation, 'Going');
  await cancelPlan(ann, invitation);
  expect(await events()).toEqual([{ ...moved, status: 'CANCELLED', sequence: moved.sequence + 1 }]);
  await world.advance(31 * DAY_MS);
  expect(await events()).toEqual([]);
});

test('someone who has not joined keeps one link until New link, and /me forget revokes that', async () => {
  const world = await createWorld({ env: await servingEnv() });
  const guest = world.addMember('Guest');
  const reply = await guest.run('calendar subscribe');
  const old = linkIn(reply);
  expect(linkIn(await guest.run('calendar subscribe'))).toBe(old);
  expect(await (await fetch(old)).text()).toContain('BEGIN:VTIMEZONE');
  const link = linkIn(await guest.press(reply, 'New link'));
  expect([await statusAt(old), await statusAt(link)]).toEqual([404, 200]);

  const exported = String((await guest.run('me export')).files[0].data);
  expect(JSON.parse(exported).calendarSubscription.createdAt).toContain('2027-03-01');
  expect(exported).not.toContain(link.slice(-40, -4));
  const question = await guest.run('me forget');
  await guest.press(question, question.buttons[0]);
  expect(await statusAt(link)).toBe(404);
  expect([await stored(world, 'subscription'), await stored(world, 'subscriber')]).toEqual([[], []]);
});

test('the port serves right links only, each within its ration, and the health check only on request', async () => {
  const env = await servingEnv();
  const world = await createWorld({ env: { ...env, PUBLIC_URL: `${env.PUBLIC_URL}/bot/` } });
  const [ann, bo] = await world.join(['Ann', 'Bo']);
  const link = linkIn(await ann.run('calendar subscribe'));
  const statusOf = (path: string) => statusAt(env.PUBLIC_URL + path);
  for (const path of ['/', '/metrics', '/healthz', '/calendar/%.ics', `/calendar/${'0'.repeat(64)}.ics`])
    expect(await statusOf(path), path).toBe(404);
  expect(await statusAt(link, { method: 'PUT' })).toBe(405);
  expect(await statusAt(`${link.replace('/bot/', '/')}?refresh=1`)).toBe(200);

  let refused: Response;
  for (let turn = 0; turn < 100 && refused?.status !== 429; turn++)
    refused = await fetch(link, { method: 'HEAD' });
  expect([refused.status, refused.headers.has('retry-after')]).toEqual([429, true]);
  expect(await statusAt(linkIn(await bo.run('calendar subscribe')))).toBe(200);
  await world.advance(MINUTE_MS);
  expect(await statusAt(link)).toBe(200);

  await world.restart({ HEALTH_ON_PORT: 'on' });
  expect([await statusOf('/healthz'), await statusOf('/metrics'), await statusAt(link)]).toEqual([
    200, 404, 200,
  ]);
});

test("a member whose calendar holds their own feed is neither warned of it nor kept from the plan's move", async () => {
  const { world, ann, bo, link, invitation } = await subscribed();
  await bo.press(invitation, 'Going');
  const linked = await world.linkCalendar(bo, await (await fetch(link)).text());
  await world.idle();
  expect(linked.followUps).toEqual([]);
  await cancelPlan(ann, invitation);
  const preview = await ann.run('plan', { what: 'Film', when: 'fri 7pm', people: 2 });
  expect(preview.mentions).toContain(bo.id);
});

test('without PUBLIC_URL the command says so, and gives the file', async () => {
  const { world, ann, bo } = await fiveFriends();
  expect((await bo.run('calendar subscribe')).text).toMatch(/PUBLIC_URL.*Once you are going/);
  await bo.press(await invite(world, ann), 'Maybe');
  const reply = await bo.run('calendar subscribe');
  expect(reply.text).toContain('PUBLIC_URL');
  expect(eventsIn(String(reply.files[0].data))).toMatchObject([{ title: 'Board games' }]);
  expect(await stored(world, 'subscription')).toEqual([]);
});
