import { groupPicture } from '../discord/pictures/group-time.ts';
import { DAY_MS, HOUR_MS } from '../runtime/clock.ts';
import type { App } from './app.ts';

/** Does once what a preview does slowly the first time, before anyone is waiting. */
export async function warmUp({ catalogue, clock }: Pick<App, 'catalogue' | 'clock'>): Promise<void> {
  const now = clock.now();
  const chosen = [now, now + HOUR_MS] as const;
  await groupPicture(catalogue.textFor(), {
    free: [chosen],
    chosen,
    window: [now, now + DAY_MS],
    zone: 'UTC',
  });
}
