// Installs Convene outside the checkout, from a tarball and from a git URL, and uses it as a newcomer would.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

const STEP_TIMEOUT_MS = 600_000;

const INSTANCE = {
  edges: [
    ['ann', 'bo', 17],
    ['ann', 'cy', 5],
  ],
  slots: 7,
  free: { ann: [[0, 6]], bo: [[2, 7]], cy: [[0, 1]] },
  queries: [{ id: 'lunch', initiator: 'ann', p: 2, s: 1, k: 0, m: 3 }],
};

const CALENDAR = `BEGIN:VCALENDAR
VERSION:2.0
PRODID:-//Convene//Package check//EN
BEGIN:VEVENT
UID:weekly
DTSTAMP:20270101T000000Z
DTSTART;TZID=Europe/Berlin:20270225T090000
DURATION:PT1H
RRULE:FREQ=WEEKLY
END:VEVENT
END:VCALENDAR
`;

const PRINT_TIES = `
import { tiesFrom } from 'convene/closeness';
const messages = [
  { at: 0, channel: 'general', author: 'ann', mentioned: ['bo'] },
  { at: 1, channel: 'general', author: 'bo', repliedTo: 'ann' },
];
console.log(JSON.stringify(tiesFrom(messages, 2)));
`;

const checkout = resolve(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'convene-package-'));

try {
  await check('tarball', tarball());
  await check('git', gitUrl());
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

function run(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', timeout: STEP_TIMEOUT_MS });
}

function tarball() {
  run(checkout, 'npm', 'pack', '--pack-destination', scratch);
  return join(scratch, readdirSync(scratch)[0]);
}

/** A repository of the working tree, so that uncommitted changes are checked too. */
function gitUrl() {
  const repository = join(scratch, 'repository');
  const filter = (path) =>
    !['.git', 'node_modules', 'dist', 'data', '.env'].includes(relative(checkout, path));
  cpSync(checkout, repository, { recursive: true, filter });
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', '-c', 'user.name=CI', '-c', 'user.email=ci@example.org', 'commit', '-m', 'Check');
  return `git+${pathToFileURL(repository)}`;
}

async function check(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', source);
  const bin = join(folder, 'node_modules/.bin/convene');
  const convene = (...args) => run(folder, bin, ...args);

  const commands = convene('--help').match(/(?<=^ {2})[a-z-]+(?= )/gm) ?? [];
  for (const promised of ['start', 'playground', 'demo', 'doctor', 'selftest', 'solve', 'busy']) {
    assert(commands.includes(promised), `--help does not list ${promised}`);
  }
  for (const command of commands) assert.match(convene(command, '--help'), RegExp(`convene ${command}`));

  const catalogueIn = (root) => readdirSync(join(root, 'src/text/locales'), { recursive: true }).sort();
  assert.deepEqual(catalogueIn(join(folder, 'node_modules/convene/dist')), catalogueIn(checkout));

  writeFileSync(join(folder, 'instance.json'), JSON.stringify(INSTANCE));
  const { status, attendees, start, distance } = JSON.parse(convene('solve', 'instance.json', '--json'));
  assert.deepEqual([status, attendees.toSorted(), start, distance], ['optimal', ['ann', 'bo'], 2, 17]);

  writeFileSync(join(folder, 'calendar.ics'), CALENDAR);
  const window = ['--from', '2027-03-01T00:00:00Z', '--to', '2027-03-08T00:00:00Z', '--tz', 'UTC'];
  assert.deepEqual(JSON.parse(convene('busy', 'calendar.ics', ...window, '--json')), {
    busy: [['2027-03-04T08:00:00Z', '2027-03-04T09:00:00Z']],
  });

  run(
    folder,
    'node',
    '--input-type=module',
    '-e',
    "await import('convene'); await import('convene/solver');",
  );
  const ties = JSON.parse(run(folder, 'node', '--input-type=module', '-e', PRINT_TIES));
  assert.deepEqual(
    ties.map(([a, b, apart]) => [a, b, typeof apart]),
    [['ann', 'bo', 'number']],
  );

  assert.match(convene('demo'), /Pick my times.*\nGoing \(\d+\): [^\n]+\n$/s);
  await checkPlayground(folder, bin);
  console.log(
    `Installed from ${name}: ${commands.length} --help texts, solve, busy, closeness, demo and playground work.`,
  );
}

async function checkPlayground(cwd, bin) {
  const child = spawn(bin, ['playground'], {
    cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: STEP_TIMEOUT_MS,
  });
  const exited = once(child, 'exit');
  try {
    const address = await addressIn(child.stdout);
    const page = await download(address);
    assert.match(page, /<html/i);
    for (const [, path] of page.matchAll(/<(?:script|link|img)\b[^>]*\b(?:src|href)="(?!data:)([^"]+)"/g)) {
      const url = new URL(path, address);
      assert.equal(url.origin, address, `The page loads ${url} from another host`);
      await download(url);
    }
  } finally {
    child.kill();
    await exited;
  }
}

async function addressIn(output) {
  for await (const line of createInterface({ input: output })) {
    const [address] = line.match(/http:\/\/127\.0\.0\.1:\d+/) ?? [];
    if (address) return address;
  }
  throw new Error('The playground ended without printing its address.');
}

async function download(url) {
  const response = await fetch(url);
  assert.equal(response.status, 200, `${url} gave ${response.status}`);
  return response.text();
}
