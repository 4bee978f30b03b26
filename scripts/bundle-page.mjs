// Bundles the playground's page into one script and one style sheet.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const LIBRARIES = ['preact', 'discord-markdown-parser'];

/** The contents of main.js and main.css, by name. The script carries the licences of the libraries in it. */
export async function bundlePage() {
  const licences = LIBRARIES.map((name) => {
    const text = readFileSync(join(root, 'node_modules', name, 'LICENSE'), 'utf8');
    return `/*! ${name}\n${text.replaceAll('*/', '* /')}*/`;
  });
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: { main: 'src/playground/page/main.tsx' },
    outdir: 'page',
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    footer: { js: licences.join('\n') },
    write: false,
  });
  return Object.fromEntries(outputFiles.map(({ path, contents }) => [basename(path), contents]));
}
