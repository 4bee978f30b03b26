// Runs once before the tests. Node runs JavaScript sooner and faster than vitest or tsx run TypeScript.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import type { TestProject } from 'vitest/node';
import { bundlePage } from '../../scripts/bundle-page.mjs';
import { COMPILED, compiledPath, ROOT } from './compiled.ts';

const PAGE = join(ROOT, 'src/playground/page');
/** The program that the store's tests run as a second process, and what it imports from the tests. */
const STORE_PROGRAM = [
  'test/store/support/worker.ts',
  'test/store/support/small-disk.ts',
  'test/store/support/records.ts',
];

const OPTIONS = {
  absWorkingDir: ROOT,
  outbase: ROOT,
  outdir: COMPILED,
  platform: 'node',
  format: 'esm',
  sourcemap: 'inline',
  sourcesContent: false,
  write: false,
} satisfies BuildOptions;

/** Each module stays a file of its own, as in the build, and imports the others as JavaScript. */
const renameImports: Plugin = {
  name: 'rename-imports',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        /\b((?:from |import |import\(\s*)'\.[^']*)\.ts'/g,
        "$1.js'",
      ),
      loader: 'ts',
    }));
  },
};

/** In a bundle, modules find their data, such as the catalogue's files, beside their source. */
const keepModuleUrls: Plugin = {
  name: 'keep-module-urls',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const url = JSON.stringify(pathToFileURL(path).href);
      return { contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', url), loader: 'ts' };
    });
  },
};

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}

/** Another run may be reading the file, so it is replaced whole, and only if it differs. */
function update(path: string, contents: Uint8Array): void {
  if (existsSync(path) && readFileSync(path).equals(contents)) return;
  const draft = `${path}.${process.pid}.draft`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, contents);
  renameSync(draft, path);
}

async function compile(): Promise<void> {
  const sources = ['src', 'commands'].flatMap((folder) => filesIn(join(ROOT, folder)));
  const code = sources.filter((path) => path.endsWith('.ts') && !path.startsWith(PAGE));
  const workers = code.filter((path) => path.endsWith('-worker.ts'));
  const modules = code.filter((path) => !workers.includes(path));
  const [page, ...builds] = await Promise.all([
    bundlePage(),
    build({ ...OPTIONS, entryPoints: [...modules, ...STORE_PROGRAM], plugins: [renameImports] }),
    // Most journeys start a thread, which loads one file much sooner than many.
    build({
      ...OPTIONS,
      entryPoints: workers,
      bundle: true,
      packages: 'external',
      plugins: [keepModuleUrls],
    }),
  ]);

  const files = new Map<string, Uint8Array>();
  for (const path of sources) if (!/\.tsx?$/.test(path)) files.set(compiledPath(path), readFileSync(path));
  for (const [name, contents] of Object.entries(page)) files.set(compiledPath(join(PAGE, name)), contents);
  for (const { path, contents } of builds.flatMap(({ outputFiles }) => outputFiles))
    files.set(path, contents);

  for (const [path, contents] of files) update(path, contents);
  for (const path of filesIn(COMPILED)) {
    if (!files.has(path) && !path.endsWith('.draft')) rmSync(path, { force: true });
  }
}

export default async function compileSource(project: TestProject): Promise<void> {
  await compile();
  project.onTestsRerun(compile);
}
