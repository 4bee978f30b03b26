import type { App } from '../../bot/app.ts';

/** Chores are run by the choreRunner, and so cannot wait for it. */
export type ChoreDeps = Omit<App, 'choreRunner'>;
