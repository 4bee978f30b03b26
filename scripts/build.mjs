// Compiles the source into dist/, and puts the playground's page and the table of places beside it.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync, writeFileSync } from 'node:fs';
import { digestOfSources, stampBuild } from './build-stamp.mjs';
import { bundlePage } from './bundle-page.mjs';

const sources = digestOfSources();
rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
cpSync('src', 'dist/src', {
  recursive: true,
  filter: (path) => !/(\.tsx?|styles|tsconfig\.json)$/.test(path),
});
for (const [name, contents] of Object.entries(await bundlePage())) {
  writeFileSync(`dist/src/playground/page/${name}`, contents);
}
const { allPlaces, BUILT_TABLE } = await import('../dist/src/phrases/zones/places.js');
const { packPlaces } = await import('../dist/src/phrases/zones/packed-places.js');
writeFileSync(BUILT_TABLE, packPlaces(allPlaces()));
chmodSync('dist/src/cli/main.js', 0o755);
stampBuild(sources);
