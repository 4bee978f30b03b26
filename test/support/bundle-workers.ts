// Runs once before the tests. A thread starts several times sooner from a bundle than from the source through tsx.
import { mkdir, mkdtemp, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    /** The folder that holds a bundle of each `*-worker.ts` under src/. */
    workerBundles: string;
  }
}

/** Modules find their data, such as the catalogue's files, beside their source. */
const keepModuleUrls: Plugin = {
  name: 'keep-module-urls',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      const url = JSON.stringify(pathToFileURL(path).href);
      return { contents: source.replaceAll('import.meta.url', url), loader: 'ts' };
    });
  },
};

export default async function bundleWorkers(project: TestProject): Promise<() => Promise<void>> {
  const { root } = project.config;
  // From here, the bundles' imports of packages resolve.
  const cache = join(root, 'node_modules/.cache');
  await mkdir(cache, { recursive: true });
  const folder = await mkdtemp(join(cache, 'workers-'));
  const bundle = async (): Promise<void> => {
    await build({
      absWorkingDir: root,
      entryPoints: ['src/**/*-worker.ts'],
      entryNames: '[name]',
      outdir: folder,
      outExtension: { '.js': '.mjs' },
      bundle: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      plugins: [keepModuleUrls],
    });
  };
  await bundle();
  project.onTestsRerun(bundle);
  project.provide('workerBundles', folder);
  return () => rm(folder, { recursive: true, force: true });
}
