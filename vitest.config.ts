import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/bundle-workers.ts',
    setupFiles: 'test/support/use-bundled-workers.ts',
    // Files share a process, so that the bot, discord.js and the table of cities load once. A test undoes what it changes.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    experimental: { fsModuleCache: true },
    // Most of a journey is waiting, so two files at a time suit even two cores. CI takes the calmer default.
    maxWorkers: process.env.CI ? undefined : Math.max(2, availableParallelism() - 1),
    // Journeys start a real bot and its workers. No test asserts on time, so these only catch hangs.
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 20_000, interval: 25 } },
  },
});
