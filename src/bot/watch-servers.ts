import { readHistory } from '../discord/counting/history-reader.ts';
import { countLive } from '../discord/counting/live.ts';
import { keepHouse } from '../discord/housekeeping/housekeeping.ts';
import { showHistoryProgress } from '../discord/setup/history-progress.ts';
import { welcomeServers } from '../discord/setup/welcome.ts';
import type { Running } from '../runtime/repeat.ts';
import type { App } from './app.ts';

/** Starts all that the bot does on its servers unasked. Call it before login, and stop it before `Communities`. */
export function watchServers(app: App): Running {
  const tasks = [welcomeServers(app), keepHouse(app)];
  if (app.installation.counting) {
    const live = countLive(app);
    tasks.push(live, readHistory(app, live.hearing), showHistoryProgress(app));
  }
  return {
    async stop() {
      await Promise.all(tasks.map((task) => task.stop()));
    },
  };
}
