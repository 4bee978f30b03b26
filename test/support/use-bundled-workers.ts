// Runs before each test file, and points the real pools at the bundles that bundle-workers.ts made.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inject, vi } from 'vitest';

vi.mock(import('../../src/runtime/worker-pool.ts'), async (importOriginal) => {
  const { workerPool } = await importOriginal();
  return {
    workerPool(moduleUrl, name, options) {
      const bundle = join(inject('workerBundles'), `${name}.mjs`);
      return workerPool(existsSync(bundle) ? pathToFileURL(bundle).href : moduleUrl, name, options);
    },
  };
});
