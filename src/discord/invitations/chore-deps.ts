import type { App } from '../../bot/app.ts';

/** Chores are run by the steward, and so cannot wait for it. */
export type ChoreDeps = Omit<App, 'steward'>;
