import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import { configDefaults, defineConfig, type Plugin } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { compiledPath, ROOT } from './test/support/compiled.ts';

/** A journey starts a whole bot, so only those in `test/journeys/core/` are in the quick suite. */
const SLOW = ['test/**/*.slow.test.ts', 'test/journeys/*.test.ts'];

/** The files that run on SQLite in the quick suite, and on PostgreSQL and Redis in the slow one. */
const onEveryBackend = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .map((path) => `test/${path.replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.test.ts') && /(backend|server)Kinds\(/.test(readFileSync(path, 'utf8')));

/** Gives tests the compiled copy of whatever they import from the product, but for the playground's page. */
const useCompiled: Plugin = {
  name: 'use-compiled',
  enforce: 'pre',
  resolveId(specifier, importer) {
    if (!importer || !/^\..*\.ts$/.test(specifier)) return undefined;
    const path = resolve(dirname(importer), specifier);
    const isIn = (folder: string) => path.startsWith(join(ROOT, folder) + sep);
    return (isIn('src') || isIn('commands')) && !isIn('src/playground/page') ? compiledPath(path) : undefined;
  },
};

/** These files take a minute or so, mostly waiting. Begun last, they would leave the other workers idle. */
const LONGEST = /test\/faults\//;

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification) => (LONGEST.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

const shared = {
  globalSetup: 'test/support/compile-source.ts',
  server: { deps: { external: [/\/\.compiled\//] } },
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
    // Much of a journey is waiting, so there is one more file at a time than cores.
    maxWorkers: Math.min(8, availableParallelism() + 1),
    sequence: { sequencer: LongestFirst },
    // Vitest does not follow the imports of compiled files.
    forceRerunTriggers: [...configDefaults.forceRerunTriggers, '**/{src,commands}/**'],
    projects: [
      {
        plugins: [useCompiled],
        test: {
          ...shared,
          name: 'quick',
          include: ['test/**/*.test.ts'],
          exclude: SLOW,
          provide: { slow: false },
        },
      },
      {
        plugins: [useCompiled],
        test: { ...shared, name: 'slow', include: [...SLOW, ...onEveryBackend], provide: { slow: true } },
      },
    ],
  },
});
