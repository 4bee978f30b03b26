import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bundlePage, noticeFor } from '../../scripts/bundle-page.mjs';
import { tempFolder } from '../support/temp-store.ts';

describe("the page's bundle", () => {
  it('carries the licence of each library in it', async () => {
    const script = String((await bundlePage())['main.js']);
    expect(script).toMatch(/\/\*! preact\n.*Permission is hereby granted/s);
    expect(script).toMatch(/\/\*! discord-markdown-parser\n.*Khan Academy.*Apache License/s);
  });

  it('is built again when its bundler changes', () => {
    const cwd = tempFolder();
    const write = (path: string, text: string) => writeFileSync(join(cwd, path), text);
    const prepare = () =>
      String(spawnSync(process.execPath, [resolve('scripts/ensure-ready.mjs')], { cwd }).stderr);
    for (const folder of ['node_modules', 'scripts', 'src', 'dist']) mkdirSync(join(cwd, folder));
    write('node_modules/.package-lock.json', '');
    write('package-lock.json', '{ "packages": {} }');
    write('package.json', '{ "scripts": { "build": "node --version" } }');
    prepare();
    expect(prepare()).not.toContain('Building');
    write('scripts/bundle-page.mjs', '// Changed');
    expect(prepare()).toContain('Building');
  });

  it.each(['GPL-3.0-or-later', undefined])('takes no library whose licence is %s', (license) => {
    const folder = tempFolder();
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'library', license }));
    expect(() => noticeFor(folder)).toThrow('cannot bundle library');
  });
});
