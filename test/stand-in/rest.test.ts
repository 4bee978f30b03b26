import { describe, expect, it } from 'vitest';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { openStandIn, withClient } from './plain-client.ts';

const button = (id: string) => ({ type: 2, style: 1, label: 'Go', custom_id: id });
const row = (...components: object[]) => ({ type: 1, components });
const many = (count: number, make: (id: string) => object) =>
  Array.from({ length: count }, (_, i) => make(`${i}`));

describe("the stand-in's REST server", () => {
  it.each([
    ['2,001 characters', { content: 'x'.repeat(2001) }],
    [
      '6,001 characters of embeds',
      { embeds: [{ description: 'x'.repeat(4000) }, { description: 'x'.repeat(2001) }] },
    ],
    ['an empty field', { embeds: [{ fields: [{ name: 'Going', value: '' }] }] }],
    ['a field of spaces', { embeds: [{ fields: [{ name: 'Going', value: ' ' }] }] }],
    ['a blank button', { components: [row({ ...button('a'), label: ' ' })] }],
    ['text cut in the middle of an emoji', { content: 'Games 🎲'.slice(0, -1) }],
    ['six rows', { components: many(6, (id) => row(button(id))) }],
    ['six buttons in a row', { components: [row(...many(6, button))] }],
    ['a repeated custom id', { components: [row(button('a')), row(button('a'))] }],
    ['a tick that is no emoji', { components: [row({ ...button('a'), emoji: { name: '✓' } })] }],
    [
      'content with Components V2',
      { content: 'x', flags: 1 << 15, components: [{ type: 10, content: 'x' }] },
    ],
    ['users both parsed and listed', { content: 'x', allowed_mentions: { parse: ['users'], users: ['1'] } }],
    ['a long nonce', { content: 'x', nonce: 'n'.repeat(26) }],
  ])('refuses %s as a violation', async (_, body) => {
    const { post, discord, server } = await withClient({ checkBody: undefined });
    await expect(post(body)).rejects.toMatchObject({ code: 50035 });
    expect(discord.violations).toHaveLength(1);
    expect(server.general.posts).toEqual([]);
  });

  it('asks the body checker, naming the route as the OpenAPI description does', async () => {
    const { post } = await withClient({ checkBody: (method, route) => `${method} ${route}` });
    await expect(post({ content: 'x' })).rejects.toThrow('POST /channels/{channel_id}/messages');
  });

  it('pings only those whom allowed_mentions lets through', async () => {
    const { post, server, ann, bo } = await withClient();
    await post({ content: '@everyone' });
    await post({ content: `@everyone ${ann} ${bo}`, allowed_mentions: { users: [bo.id] } });
    await post({ embeds: [{ description: `${ann}` }], allowed_mentions: { users: [ann.id] } });
    expect(server.general.posts.map(({ pinged }) => pinged)).toEqual([[ann.id, bo.id], [bo.id], []]);
  });

  it('honours a nonce for a few minutes, and doubles a retried post without one', async () => {
    const { post, server, clock, discord } = await withClient();
    const loseAnswer = () => discord.faults.failNext(/^POST/, { status: 502, when: 'after' });
    const once = { content: 'Once', nonce: 'n', enforce_nonce: true };
    loseAnswer();
    await post(once);
    loseAnswer();
    await post({ content: 'Twice' });
    clock.advance(10 * MINUTE_MS);
    await post(once);
    expect(server.general.posts.map(({ text }) => text)).toEqual(['Once', 'Twice', 'Twice', 'Once']);
  });

  it('takes a nonce as used, whichever channel it was used in', async () => {
    const { post, ann, bo } = await withClient();
    const body = { content: 'Reminder', nonce: 'n', enforce_nonce: true };
    expect((await post(body, ann.dm)).id).toBe((await post(body, bo.dm)).id);
    expect(bo.dm.posts).toEqual([]);
  });

  it("lets an attachment's address expire", async () => {
    const { discord, clock } = await openStandIn();
    const { url } = discord.platform.attach({
      name: 'a.ics',
      contentType: 'text/calendar',
      data: Buffer.from('a'),
    });
    expect((await fetch(url)).status).toBe(200);
    clock.advance(DAY_MS);
    expect((await fetch(url)).status).toBe(404);
  });

  it("closes a voice channel's chat to a bot that may not connect", async () => {
    const { rest, server, ann } = await withClient();
    const voice = server.addChannel('Lounge', { type: 'voice' });
    const path = `/channels/${voice.id}/messages/${ann.say({ in: voice }).id}`;
    await rest.get(path);
    server.denyBot('Connect');
    await expect(rest.get(path)).rejects.toMatchObject({ code: 50001 });
  });

  it('archives a thread that has been idle for its duration', async () => {
    const { post, rest, server, clock } = await withClient();
    const body = { name: 'Talk', auto_archive_duration: 60 };
    const thread = await rest.post(`/channels/${server.general.id}/threads`, { body });
    clock.advance(40 * MINUTE_MS);
    const { id } = await post({ content: 'Plan' }, thread);
    const edit = () => rest.patch(`/channels/${thread.id}/messages/${id}`, { body: { content: 'Moved' } });
    clock.advance(40 * MINUTE_MS);
    await edit();
    clock.advance(40 * MINUTE_MS);
    expect(await rest.get(`/guilds/${server.id}/threads/active`)).toMatchObject({ threads: [] });
    await expect(edit()).rejects.toMatchObject({ code: 50083 });
  });

  it('appends files on an edit, and drops those that an attachments list omits', async () => {
    const { rest, server } = await withClient();
    const files = (name: string) => [{ name, data: Buffer.from(name) }];
    const { id } = await rest.post(`/channels/${server.general.id}/messages`, {
      body: {},
      files: files('a.png'),
    });
    const path = `/channels/${server.general.id}/messages/${id}`;
    const names = () => server.general.posts[0].files.map(({ data }) => String(data));
    await rest.patch(path, { body: {}, files: files('b.ics') });
    expect(names()).toEqual(['a.png', 'b.ics']);
    await rest.patch(path, { body: { attachments: [{ id: '0' }] }, files: files('c.ics') });
    expect(names()).toEqual(['c.ics']);
  });

  it('answers with the codes for hidden, forbidden, deleted and closed places', async () => {
    const { post, rest, server, ann, bo, discord } = await withClient();
    const hello = { content: 'Hello' };
    await expect(post(hello, server.addChannel('hidden', { visibleTo: [ann] }))).rejects.toMatchObject({
      code: 50001,
    });
    server.general.overwrite(server.bot, { deny: ['SendMessages'] });
    await expect(post(hello)).rejects.toMatchObject({ code: 50013 });
    server.general.delete();
    await expect(post(hello)).rejects.toMatchObject({ code: 10003 });
    ann.user.acceptsDms = false;
    await expect(post(hello, ann.dm)).rejects.toMatchObject({ code: 50007 });
    bo.leave();
    await expect(post(hello, bo.dm)).rejects.toMatchObject({ code: 50278 });
    await expect(rest.get(`/guilds/${server.id}/members/${bo.id}`)).rejects.toMatchObject({ code: 10007 });
    expect(discord.violations).toEqual([]);
  });

  it('pages history newest first, without content, and gives nothing without the permission', async () => {
    const { rest, server, ann, bo, clock } = await withClient();
    const said = [5, 4, 3, 2, 1].map((hours) =>
      ann.say({ text: 'Hi', at: clock.now() - hours * HOUR_MS, unheard: true }),
    );
    bo.react(said[4], '🎲');
    const path = `/channels/${server.general.id}/messages`;
    const page = async (query: string) => (await rest.get(`${path}?limit=2&${query}`)).map(({ id }) => id);

    expect(await page(`before=${said[3].id}`)).toEqual([said[2].id, said[1].id]);
    expect(await page(`after=${said[0].id}`)).toEqual([said[2].id, said[1].id]);
    expect(await page(`after=${said[3].id}`)).toEqual([said[4].id]);
    expect((await rest.get(path))[0]).toMatchObject({ content: '', reactions: [{ count: 1 }] });
    expect(await rest.get(`${path}/${said[4].id}/reactions/${encodeURIComponent('🎲')}`)).toMatchObject([
      { id: bo.id },
    ]);
    server.denyBot('ReadMessageHistory');
    expect(await page('')).toEqual([]);
  });

  it('starts one thread from a message, and private ones that only their members see', async () => {
    const { post, rest, server, ann, bo } = await withClient();
    const { id } = await post({ content: 'Plan' });
    const body = { name: 'Talk' };
    const fromMessage = () => rest.post(`/channels/${server.general.id}/messages/${id}/threads`, { body });
    expect(await fromMessage()).toMatchObject({ id, type: 11 });
    await expect(fromMessage()).rejects.toMatchObject({ code: 160004 });

    await rest.post(`/channels/${server.general.id}/threads`, { body });
    const [, secret] = server.threads;
    await rest.put(`/channels/${secret.id}/thread-members/${ann.id}`);
    ann.say({ in: secret });
    expect(() => bo.say({ in: secret })).toThrow('cannot see');
    secret.archive();
    await expect(rest.put(`/channels/${secret.id}/thread-members/${bo.id}`)).rejects.toMatchObject({
      code: 50083,
    });
  });

  it('keeps the rules of scheduled events', async () => {
    const { rest, server, clock } = await withClient();
    const path = `/guilds/${server.id}/scheduled-events`;
    const create = (more: object) =>
      rest.post(path, {
        body: {
          name: 'Games',
          privacy_level: 2,
          entity_type: 3,
          entity_metadata: { location: 'Pub' },
          scheduled_start_time: '2027-03-01T10:00:00Z',
          scheduled_end_time: '2027-03-01T11:00:00Z',
          ...more,
        },
      });
    await expect(create({ scheduled_end_time: undefined })).rejects.toThrow('needs a location and an end');
    await expect(create({ scheduled_start_time: '2027-03-01T08:00:00Z' })).rejects.toThrow('in the past');
    const { id } = await create({});
    clock.advance(3 * HOUR_MS);
    await expect(rest.patch(`${path}/${id}`, { body: { name: 'x' } })).rejects.toMatchObject({
      code: 180000,
    });
    server.denyBot('CreateEvents');
    await expect(create({})).rejects.toMatchObject({ code: 50013 });
  });

  it.each([
    [true, [200, 429]],
    [false, [200]],
  ])('with rate limits %s, answers a burst with %j', async (rateLimits, statuses) => {
    const { discord } = await openStandIn({ rateLimits });
    const headers = { authorization: `Bot ${discord.env.DISCORD_TOKEN}` };
    const ask = () => fetch(`${discord.env.DISCORD_API_URL}/v10/users/@me`, { headers });
    const answers = await Promise.all(Array.from({ length: 300 }, ask));
    expect([...new Set(answers.map(({ status }) => status))].sort()).toEqual(statuses);
  });
});
