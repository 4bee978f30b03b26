import { describe, expect, test } from 'vitest';
import type { Plan } from '../../src/plans/model/plan.ts';
import { chooseTime } from '../../src/plans/use-cases/settling.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { rememberGroups } from '../../src/series/rules/past-groups.ts';
import { startIntroductions } from '../../src/series/use-cases/introductions.ts';
import { askMeEveryTime, takeSeriesOver } from '../../src/series/use-cases/managing.ts';
import { setRepeat } from '../../src/series/use-cases/starting.ts';
import type { Club } from '../support/circle/club.ts';
import { clubOf, numbered } from '../support/circle/club.ts';
import { CHANNEL_ID, GUILD_ID } from '../support/circle/fake-server.ts';

async function openQuestion(people: number) {
  const club = await clubOf();
  const plan = await club.ask('Ann', { open: true });
  await club.pickAll(plan, numbered('P', people), [0]);
  return { club, plan };
}

describe('a question that is split', () => {
  test('gives each table of 30 people a game master, and an evening that all of them picked', async () => {
    const club = await clubOf();
    const [masters, players] = [numbered('Master', 6), numbered('Player', 24)];
    for (const name of masters) club.server.add(name, ['Gm']);
    const plan = await club.ask('Ann', { open: true, needs: { Gm: 1 }, when: 'next week evenings' });
    const picked = new Map<string, number[]>();
    for (const [index, name] of [...masters, ...players].entries()) {
      const places = [index % 7, (3 * index + 1) % 7, (index + 2) % 7];
      await club.pickAll(plan, [name], places);
      picked.set(
        name,
        places.map((place) => club.starts(plan)[place]),
      );
    }
    await club.split(plan, [4, 5]);

    const tables = club.groupPlans();
    expect(tables.flatMap((table) => club.lists(table).going).sort()).toEqual([...picked.keys()].sort());
    for (const table of tables) {
      const { going } = club.lists(table);
      expect(going.filter((name) => masters.includes(name))).toHaveLength(1);
      for (const name of going) expect(picked.get(name)).toContain(club.starts(table)[0]);
    }
    expect(Object.values(club.takePings())).toEqual(Array(30).fill(['invitation']));
  });

  test('tells those who were asked and stayed silent, and not those who said no', async () => {
    const club = await clubOf();
    const names = ['Bo', 'Cy', 'No', 'Silent'];
    for (const name of names) await club.add(name);
    const plan = await club.ask('Ann', { with: names });
    await club.pickAll(plan, ['Bo', 'Cy'], [0]);
    await club.pick('No', plan, []);
    await club.split(plan, [2, 2]);
    expect(club.takePings()).toEqual({ Bo: ['invitation'], Cy: ['invitation'], Silent: ['left-over'] });
  });

  test('is not posted at a time that somebody has since taken back', async () => {
    const { club, plan } = await openQuestion(4);
    await club.draft(plan, [2, 2]);
    await club.pickAll(plan, ['P0'], [1]);
    expect([await club.post(plan), club.groupPlans()]).toEqual([false, []]);
  });

  test('keeps the organiser’s moves when the answers change under the preview', async () => {
    const { club, plan } = await openQuestion(6);
    const [[mover]] = await club.draft(plan, [3, 4]);
    await club.move(plan, mover, { index: 1 });
    const shown = club.drafted(plan).map((group) => group.toSorted());
    await club.pickAll(plan, ['Late'], [0]);
    expect(await club.post(plan)).toBe(false);
    expect(club.drafted(plan).map((group) => group.filter((name) => name !== 'Late'))).toEqual(shown);
    expect([await club.post(plan), club.groupPlans().length]).toEqual([true, 2]);
  });

  test('makes no plan of a group that has been broken up under the preview', async () => {
    const { club, plan } = await openQuestion(4);
    const [[leaver]] = await club.draft(plan, [2, 2]);
    await club.pick(leaver, plan, []);
    await club.post(plan);
    await club.post(plan);
    expect(club.groupPlans().map(({ details }) => details.groupNumber)).toEqual([1]);
  });

  test('is not split by a preview from before it was settled', async () => {
    const { club, plan } = await openQuestion(4);
    await club.draft(plan, [2, 3]);
    await club.manage('Ann', plan, chooseTime, club.starts(plan)[0]);
    expect([await club.post(plan), club.groupPlans()]).toEqual([false, []]);
  });

  test('does not pass its group’s number on to a series', async () => {
    const { club, plan } = await openQuestion(2);
    await club.split(plan, [2, 2]);
    const [table] = club.groupPlans();
    await club.manage('Ann', table, setRepeat, { every: 'week' }, { userId: 'Ann', isModerator: false });
    await club.advanceTo(club.starts(table)[0] + DAY_MS);
    expect(club.latest(table).id).not.toBe(table.id);
    expect(club.latest(table).details.groupNumber).toBeUndefined();
  });
});

describe('introductions', () => {
  const start = (club: Club, organiserId = 'Ann'): Promise<Plan> =>
    club.act((deps) =>
      startIntroductions(deps, {
        guildId: GUILD_ID,
        channelId: CHANNEL_ID,
        organiserId,
        zone: 'UTC',
        what: 'Hi',
      }),
    );

  /** Has these people answer the latest round, and moves on to the next. */
  async function playRound(club: Club, first: Plan, names: string[]): Promise<string[][]> {
    const round = club.latest({ id: first.round.seriesId });
    await club.pickAll(round, names, [3]);
    while (club.latest(round).id === round.id) await club.advance(DAY_MS);
    return club.groups(round);
  }

  test('seat an admin who answers without having joined', async () => {
    const club = await clubOf();
    club.server.add('Admin');
    const groups = await playRound(club, await start(club, 'Admin'), ['Admin', 'Bo', 'Cy']);
    expect(groups).toEqual([['Admin', 'Bo', 'Cy']]);
  });

  test('cannot be taken over once an admin has started them afresh', async () => {
    const club = await clubOf();
    for (const name of ['Bo', 'Cy']) await club.add(name);
    const first = await start(club);
    await club.act((deps) => askMeEveryTime(deps, first, club.presser('Bo')));
    await club.erase('Ann');
    await start(club, 'Cy');
    await expect(takeSeriesOver(club.deps, first, 'Bo')).rejects.toThrow(/running already/);
  });

  test('run once if they are taken over and started afresh at the same moment', async () => {
    const club = await clubOf();
    for (const name of ['Bo', 'Cy']) await club.add(name);
    const first = await start(club);
    await club.act((deps) => askMeEveryTime(deps, first, club.presser('Bo')));
    await club.erase('Ann');
    const results = await Promise.allSettled([start(club, 'Cy'), takeSeriesOver(club.deps, first, 'Bo')]);
    expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  });

  test('put a newcomer beside someone who has been before', async () => {
    const club = await clubOf();
    const first = await start(club);
    await playRound(club, first, numbered('Old', 3));
    const groups = await playRound(club, first, [...numbered('New', 6), ...numbered('Old', 3)]);
    expect(groups.map((group) => group.filter((name) => name.startsWith('Old')).length)).toEqual([1, 1, 1]);
  });

  test('go on mixing once everyone has met, and forget a group after a year', async () => {
    const club = await clubOf();
    const names = numbered('P', 6);
    for (const name of names) await club.add(name);
    const first = await start(club);
    let last: string[][] = [];
    for (let round = 0; round < 7; round++) {
      const groups = await playRound(club, first, names);
      expect(groups.map(String).sort(), `round ${round}`).not.toEqual(last.map(String).sort());
      last = groups;
    }
    const series = club.series({ id: first.round.seriesId });
    rememberGroups(series, club.plan({ id: series.latestPlanId }), new Set(names), club.now + 365 * DAY_MS);
    expect(series.pastGroups).toBeUndefined();
  });
});
