// Bundles the playground's page into one script and one style sheet.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));

/** What a library has copied into its own files without saying so in its licence. */
const CREDITS = {
  'discord-markdown-parser': `It includes, under the MIT licence:
simple-markdown, copyright (c) 2015 Khan Academy;
twemoji-parser, copyright (c) 2018-2021 Twitter and 2022-present Jason Sofonia & Justine De Caires.
`,
};

/** The contents of main.js and main.css, by name. The script carries the licences of the libraries in it. */
export async function bundlePage() {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: { main: 'src/playground/page/main.tsx' },
    outdir: 'page',
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    metafile: true,
    write: false,
  });
  const folders = Object.keys(metafile.inputs).flatMap(
    (path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].map((folder) => noticeFor(join(root, folder))).join('');
  return Object.fromEntries(
    outputFiles.map(({ path, text }) => [
      basename(path),
      Buffer.from(path.endsWith('.js') ? text + notices : text),
    ]),
  );
}

/** A library's licence as a comment. It must be one that lets the bundle ship in an MIT package. */
export function noticeFor(folder) {
  const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  if (!/^(MIT|ISC|BSD-[23]-Clause|Apache(-2\.0| License))$/.test(license)) {
    throw new Error(`The page cannot bundle ${name}, whose licence is ${license}.`);
  }
  const text = readFileSync(join(folder, 'LICENSE'), 'utf8').replaceAll('*/', '* /');
  return `/*! ${name}\n${CREDITS[name] ?? ''}${text}*/\n`;
}
