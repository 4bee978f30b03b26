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
    JSON.stringify({ scripts: { build: 'node node_modules/compiler && node dist/main.js' } }),
  );
  npm('pack', './compiler');
  npm('install', '--save-dev', '--package-lock-only', './compiler-1.0.0.tgz');
  cpSync(resolve(import.meta.dirname, '../../scripts/ensure-ready.mjs'), join(folder, 'ensure-ready.mjs'));

  function stepsBefore(event: 'prestart' | 'pretest') {
    const { stderr } = spawnSync(process.execPath, ['ensure-ready.mjs'], {
      cwd: folder,
      env: { ...env, NODE_ENV: 'production', npm_lifecycle_event: event },
      encoding: 'utf8',
    });
    return stderr.match(/^(Installing|Building)( failed)?/gm) ?? [];
  }
  return { folder, write, stepsBefore };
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
