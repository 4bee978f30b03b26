// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work on a fresh clone.
import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOfSources, isBuilt, stampBuild } from './build-stamp.mjs';

checkNode();
const built = isBuilt();
const needsTools = !built || process.env.npm_lifecycle_event !== 'prestart';

if (!isInstalled(needsTools)) {
  // Without --include=dev, NODE_ENV=production would leave out the compiler.
  run('Installing dependencies', 'npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}
if (!built) {
  const sources = digestOfSources();
  run('Building', 'npm run --silent build');
  stampBuild(sources);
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

function checkWritable(step) {
  try {
    accessSync('.', constants.W_OK);
  } catch {
    fail(
      `${step} is needed, but this folder is read-only. Run \`npm ci --include=dev\` and then \`npm prune --omit=dev\` where it is made.`,
    );
  }
}

function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

/** Progress goes to standard error, which leaves standard output to the command that was asked for. */
function run(step, command) {
  checkWritable(step);
  console.error(`${step}…`);
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', process.stderr, 'inherit'] });
  if (status !== 0) fail(`${step} failed. Mend what \`${command}\` reports, and try again.`);
}

function fail(message) {
  console.error(message);
  process.exit(1);
}
