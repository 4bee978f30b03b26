import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { assemble } from '../../src/bot/assemble.ts';
import { controls } from '../../src/bot/handlers.ts';
import { readSettings } from '../../src/bot/settings.ts';
import { expireRations } from '../../src/members/rations.ts';
import { createLog } from '../../src/operations/logger.ts';
import { guestIds, listsOf } from '../../src/plans/roster/standings.ts';
import { readAgenda } from '../../src/plans/storage/agenda.ts';
import { plansOf } from '../../src/plans/storage/plan-store.ts';
import { previewRecord } from '../../src/plans/storage/preview.ts';
import { forget } from '../../src/privacy/erase-member.ts';
import { eraseServer } from '../../src/privacy/erase-server.ts';
import { exportMember } from '../../src/privacy/export.ts';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { MovableClock } from '../../src/runtime/movable-clock.ts';
import { reportToSeries, tendSeries } from '../../src/series/use-cases/rounds.ts';
import { sqliteUrl } from '../../src/store/database-url.ts';
import { tempFolder, tempStore } from '../support/temp-store.ts';

const folder = join(import.meta.dirname, 'fixtures');
const versions = readdirSync(folder).flatMap((name) => /^bot-(.*)\.db$/.exec(name)?.[1] ?? []);

describe.each(versions)('a store written by version %s', (version) => {
  const { secretKey, now, guildId, exports, buttons } = JSON.parse(
    readFileSync(join(folder, `bot-${version}.json`), 'utf8'),
  );
  const [ann, bo, cy, di, ed] = exports.map(({ userId }) => userId);

  const games = async (app) => (await plansOf(app, ann)).filter(({ details }) => details.what === 'Games');

  /** The bot's parts on a copy of the store, with a client that never connects. */
  async function open() {
    const path = join(tempFolder(), 'convene.db');
    copyFileSync(join(folder, `bot-${version}.db`), path);
    const store = await tempStore({ databaseUrl: sqliteUrl(path), secretKey });
    const settings = readSettings({ DISCORD_API_URL: 'http://127.0.0.1:1/api' });
    const app = assemble(settings, { store, clock: new MovableClock(now), log: createLog('error') });
    onTestFinished(() =>
      Promise.all([app.solver.stop(), app.feeds.stop(), app.invitations.stop(), app.client.destroy()]),
    );
    return app;
  }

  test('gives every member the data that they had', async () => {
    const app = await open();
    for (const { exportedAt: _, ...data } of exports) {
      expect(JSON.parse(JSON.stringify(await exportMember(app, data.userId)))).toMatchObject(data);
    }
    const ties = [...(await app.communities.get(guildId)).tiesOf(ann)];
    expect(ties.map(([userId]) => userId).sort()).toEqual([bo, cy, di]);
  });

  test('keeps its plan and previews, and its posted buttons work', async () => {
    const app = await open();
    const previewIds = (await readAgenda(app.store, guildId))
      .filter(({ kind }) => kind === 'preview')
      .map(({ id }) => id);
    const previews = await app.store.getMany(previewRecord, previewIds);
    const questions = (await plansOf(app, ann)).filter(({ timing }) => timing.kind === 'asking');
    expect(questions).toHaveLength(version === '0.1.0' ? 0 : 1);
    expect(previews.map(({ outcome }) => outcome.kind)).toEqual([
      ...questions.map(() => 'proposal'),
      'proposal',
      'proposal',
      'no-match',
    ]);

    const controlFor = (id) => controls.find(({ name }) => name === id.split(':')[0]);
    expect(buttons.filter((id) => !controlFor(id))).toEqual([]);
    const maybe = buttons.find((id) => id.endsWith(':maybe'));
    await controlFor(maybe).run(
      { user: { id: di }, inCachedGuild: () => false },
      maybe.split(':').slice(1),
      app,
      app.catalogue.textFor('en-GB'),
    );
    const [plan] = await games(app);
    expect(listsOf(plan)).toEqual({ going: [ann, bo], maybe: [di], no: [cy], unanswered: [], queue: [ed] });
    expect(plan).toMatchObject({ round: { every: 'week' }, delivery: { event: { id: expect.any(String) } } });
  });

  test('carries its series on through the next rounds', async () => {
    const app = await open();
    const directory = {
      lookUp: async (_, userIds) =>
        new Map(userIds.map((name) => [name, { name, roleIds: [], mayPost: true }])),
    };
    const latest = async () => (await games(app)).at(-1);
    const first = await latest();
    // Cy had declined, and Di was offered the seat. Up to version 0.2.0, the offer made Di a regular.
    // Since then Cy stays one, and Di only stands in while Cy is away in the first week.
    const third = (week: number) => (['0.1.0', '0.2.0'].includes(version) || week === 1 ? di : cy);
    for (const week of [1, 2]) {
      const { id, timing } = await latest();
      app.clock.advance(timing.start + 3 * HOUR_MS - app.clock.now());
      await reportToSeries(app, id);
      await tendSeries({ ...app, directory }, guildId, first.round.seriesId);
      const round = await latest();
      expect([round.timing.start, round.details.where, guestIds(round).sort()]).toEqual([
        first.timing.start + week * 7 * DAY_MS,
        'Home',
        [bo, third(week)],
      ]);
    }
  });

  test('can be erased whole, so every index in it is understood', async () => {
    const app = await open();
    for (const { userId } of exports) await forget(app, userId);
    await eraseServer(app, guildId);
    await expireRations(app.store, app.clock.now() + DAY_MS);
    const left = [];
    for await (const { kind } of app.store.scan()) left.push(kind);
    // Neither holds anything about a member or a server.
    expect(left.sort()).toEqual(['avoid-edition', 'registered-commands']);
  });
});
