import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { ROOT } from '../compiled.ts';

/** Inside node_modules, so that the packages which are left out can be found from it. */
const BUNDLE = join(ROOT, 'node_modules/.cache/convene/start.mjs');

/** Modules still find their data and their workers in dist/. */
const keepModuleUrls: Plugin = {
  name: 'keep-module-urls',
  setup({ onLoad }) {
    onLoad({ filter: /\.js$/ }, ({ path }) => {
      if (!path.startsWith(join(ROOT, 'dist'))) return undefined;
      const url = JSON.stringify(pathToFileURL(path).href);
      return { contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', url) };
    });
  },
};

/** The build's `convene start` as one file. Loading modules one by one is most of what a restart costs. */
export async function bundleBot(): Promise<string> {
  await build({
    stdin: {
      contents: "import { subcommand } from './dist/src/cli/subcommands/start.js'; await subcommand.run([]);",
      resolveDir: ROOT,
    },
    outfile: BUNDLE,
    bundle: true,
    platform: 'node',
    format: 'esm',
    minifyWhitespace: true,
    // These load files of their own at run time.
    external: ['@napi-rs/canvas', '@photostructure/sqlite', 'piscina'],
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url), __dirname = import.meta.dirname;",
    },
    plugins: [keepModuleUrls],
  });
  return BUNDLE;
}
