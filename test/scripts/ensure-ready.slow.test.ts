import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/temp-store.ts';

/** A tiny project whose build needs a development dependency, which installs from a file. */
function freshClone() {
  const folder = tempFolder();
  const env = { PATH: process.env.PATH, HOME: folder, npm_config_offline: 'true' };
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  const npm = (...args: string[]) => execFileSync('npm', args, { cwd: folder, env, stdio: 'pipe' });
  write('compiler/package.json', '{ "name": "compiler", "version": "1.0.0" }');
  write('compiler/index.js', "require('fs').cpSync('src', 'dist', { recursive: true });");
  write('src/main.js', '');
  write(
    'package.json',
    JSON.stringify({
      name: 'tiny',
      version: '1.0.0',
      scripts: { prepare: 'node prepare.mjs', build: 'node node_modules/compiler && node dist/main.js' },
    }),
  );
  npm('pack', './compiler');
  npm('install', '--save-dev', '--package-lock-only', '--ignore-scripts', './compiler-1.0.0.tgz');
  for (const name of ['ensure-ready.mjs', 'build-stamp.mjs', 'prepare.mjs'])
    cpSync(resolve(import.meta.dirname, '../../scripts', name), join(folder, name));

  function stepsBefore(event: 'prestart' | 'pretest') {
    const { stderr } = spawnSync(process.execPath, ['ensure-ready.mjs'], {
      cwd: folder,
      env: { ...env, NODE_ENV: 'production', npm_lifecycle_event: event },
      encoding: 'utf8',
    });
    return stderr.match(/^(Installing|Building)( failed)?/gm) ?? [];
  }
  return { folder, write, npm, stepsBefore };
}

test('only what is missing or stale is installed or built, also in production', () => {
  const { folder, write, stepsBefore } = freshClone();
  expect(stepsBefore('prestart')).toEqual(['Installing', 'Building']);
  expect(stepsBefore('pretest')).toEqual([]);

  write('src/added.js', '');
  expect(stepsBefore('prestart')).toEqual(['Building']);
  expect(existsSync(join(folder, 'dist/added.js'))).toBe(true);

  rmSync(join(folder, 'node_modules/compiler'), { recursive: true });
  expect(stepsBefore('prestart')).toEqual([]);
  expect(stepsBefore('pretest')).toEqual(['Installing']);

  write('src/main.js', 'process.exit(1)');
  expect(stepsBefore('prestart')).toEqual(['Building', 'Building failed']);
  expect(stepsBefore('prestart')).toEqual(['Building', 'Building failed']);
});

test('installing without the tools succeeds, and a build outlives pruning and the removal of its sources', () => {
  const { folder, npm, stepsBefore } = freshClone();
  npm('ci', '--omit=dev');
  expect(() => npm('pack', '--dry-run')).toThrow(/not built/);
  expect(stepsBefore('prestart')).toEqual(['Installing', 'Building']);

  npm('prune', '--omit=dev');
  rmSync(join(folder, 'src'), { recursive: true });
  expect(stepsBefore('prestart')).toEqual([]);
});
