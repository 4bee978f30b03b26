import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const SLOW = 'test/**/*.slow.test.ts';

/** The files that run on SQLite in the quick suite, and on PostgreSQL and Redis in the slow one. */
const onEveryBackend = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .map((path) => `test/${path.replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.test.ts') && /(backend|server)Kinds\(/.test(readFileSync(path, 'utf8')));

const shared = {
  globalSetup: 'test/support/bundle-workers.ts',
  setupFiles: 'test/support/use-bundled-workers.ts',
  // Files share a process, so that the bot and the table of cities load once. A test must undo what it changes.
  isolate: false,
  restoreMocks: true,
  unstubEnvs: true,
  experimental: { fsModuleCache: true },
  // Journeys start a real bot and its workers. No test asserts on time, so these only catch hangs.
  testTimeout: 90_000,
  hookTimeout: 90_000,
  expect: { poll: { timeout: 20_000, interval: 25 } },
};

export default defineConfig({
  test: {
    // Much of a journey is waiting, so there is one more file at a time than cores. CI takes the calmer default.
    maxWorkers: process.env.CI ? undefined : Math.min(8, availableParallelism() + 1),
    projects: [
      {
        test: {
          ...shared,
          name: 'quick',
          include: ['test/**/*.test.ts'],
          exclude: [SLOW],
          provide: { slow: false },
        },
      },
      { test: { ...shared, name: 'slow', include: [SLOW, ...onEveryBackend], provide: { slow: true } } },
    ],
  },
});
