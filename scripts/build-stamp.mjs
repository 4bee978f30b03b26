// Records which sources dist/ was built from.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';

const BUILD_INPUTS = ['src', 'commands', 'tsconfig.json', 'scripts/build.mjs', 'scripts/bundle-page.mjs'];
const BUILD_STAMP = 'dist/.sources';

/** Goes by content, since copying or checking out files gives them misleading dates. */
export function digestOfSources() {
  const hash = createHash('sha256');
  const add = (path) => {
    if (statSync(path).isFile()) hash.update(`${path}\0`).update(readFileSync(path));
    else for (const name of readdirSync(path).sort()) add(`${path}/${name}`);
  };
  BUILD_INPUTS.filter(existsSync).forEach(add);
  // Only the versions, since `npm prune` may write the same lock file in another form.
  const { packages } = existsSync('package-lock.json')
    ? JSON.parse(readFileSync('package-lock.json', 'utf8'))
    : { packages: {} };
  for (const folder of Object.keys(packages).sort()) hash.update(`${folder}@${packages[folder].version}\0`);
  return hash.digest('hex');
}

/** Call it last, so that a build which failed or was interrupted never passes for a fresh one. */
export function stampBuild(digest) {
  writeFileSync(BUILD_STAMP, digest);
}

/** A build that was deployed without its sources cannot be stale. */
export function isBuilt() {
  if (!existsSync(BUILD_STAMP)) return false;
  return !existsSync('src') || readFileSync(BUILD_STAMP, 'utf8') === digestOfSources();
}
