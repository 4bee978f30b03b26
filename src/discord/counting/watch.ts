import type { Running } from '../../runtime/repeat.ts';
import type { App } from '../app.ts';
import { showHistoryProgress } from '../setup/history-progress.ts';
import { welcomeServers } from '../setup/welcome.ts';
import { readHistory } from './history-reader.ts';
import { keepHouse } from './housekeeping.ts';
import { countLive } from './live.ts';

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
