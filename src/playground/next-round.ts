import { readAgenda } from '../plans/storage/agenda.ts';
import { InputError } from '../runtime/input-error.ts';
import { seriesRecord } from '../series/storage/series-record.ts';
import type { Sandbox } from './sandbox.ts';
import { until } from './until.ts';

/** Moves the clock on until a series has made or skipped its next round, with a stop at every reminder on the way. */
export async function skipToNextRound({ discord, clock, community, store }: Sandbox): Promise<void> {
  const agenda = (): ReturnType<typeof readAgenda> => readAgenda(store, community.server.id);
  const nextDue = async (): Promise<number> => Math.min(...(await agenda()).map(({ dueAt }) => dueAt));
  await discord.idle();
  const ids = (await agenda()).filter(({ kind }) => kind === 'series').map(({ id }) => id);
  const series = await store.getMany(seriesRecord, ids);
  const times = series.flatMap((one) => (one?.state.kind === 'running' ? one.nextAt : []));
  if (times.length === 0) throw new InputError('No series is running. Start one with `when: every week`.');

  const target = Math.min(...times);
  while (clock.now() < target) {
    clock.advance(Math.max(0, Math.min(target, await nextDue()) - clock.now()));
    await until('what was due', async () => (await nextDue()) > clock.now());
  }
}
