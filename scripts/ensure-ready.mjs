// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work on a fresh clone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const BUILD_INPUTS = [
  'src',
  'commands',
  'tsconfig.json',
  'package-lock.json',
  'scripts/build.mjs',
  'scripts/bundle-page.mjs',
];
/** Written last, so that a build which failed or was interrupted never passes for a fresh one. */
const BUILD_STAMP = 'dist/.sources';

checkNode();
const sources = digestOf(BUILD_INPUTS);
const built = existsSync(BUILD_STAMP) && readFileSync(BUILD_STAMP, 'utf8') === sources;
const needsTools = !built || process.env.npm_lifecycle_event !== 'prestart';

if (!isInstalled(needsTools)) {
  // Without --include=dev, NODE_ENV=production would leave out the compiler.
  run('Installing dependencies', 'npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}
if (!built) {
  run('Building', 'npm run --silent build');
  writeFileSync(BUILD_STAMP, sources);
}

function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  fail(
    `Convene needs Node 20.19 or a later 20, or 22.12 or later. This is ${process.version}: see https://nodejs.org.`,
  );
}

function isInstalled(withTools) {
  // npm writes this file once an installation is complete.
  if (!existsSync('node_modules/.package-lock.json')) return false;
  return Object.entries(readJson('package-lock.json').packages).every(
    ([folder, { version, dev, optional, devOptional }]) => {
      if (folder === '' || optional || devOptional || (dev && !withTools)) return true;
      const manifest = join(folder, 'package.json');
      return existsSync(manifest) && readJson(manifest).version === version;
    },
  );
}

/** Goes by content, since copying or checking out files gives them misleading dates. */
function digestOf(paths) {
  const hash = createHash('sha256');
  const add = (path) => {
    if (statSync(path).isFile()) hash.update(`${path}\0`).update(readFileSync(path));
    else for (const name of readdirSync(path).sort()) add(join(path, name));
  };
  paths.filter(existsSync).forEach(add);
  return hash.digest('hex');
}

function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

/** Progress goes to standard error, which leaves standard output to the command that was asked for. */
function run(step, command) {
  console.error(`${step}…`);
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', process.stderr, 'inherit'] });
  if (status !== 0) fail(`${step} failed. Mend what \`${command}\` reports, and try again.`);
}

function fail(message) {
  console.error(message);
  process.exit(1);
}
