import { writeFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { loadEnvFile, misplacedToken } from '../../src/cli/env-file.ts';
import { tempFolder } from '../support/temp-store.ts';

const TOKEN = `${'M'.repeat(24)}.abcdef.${'swordfish'.repeat(4)}`;
const LINE = `DISCORD_TOKEN=${TOKEN}\r\n`;
const wide = (text: string) => Buffer.from(text, 'utf16le');
const file = (...parts: (string | Buffer)[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));

beforeEach(() => {
  const home = process.cwd();
  process.chdir(tempFolder());
  for (const name of ['DISCORD_TOKEN', 'OTHER']) vi.stubEnv(name, '');
  return () => process.chdir(home);
});

test.each([
  ["above the template's empty line", file(LINE, 'DISCORD_TOKEN=\nOTHER=Köln 東京')],
  ['with tabs around the sign', file(`\tDISCORD_TOKEN\t=\t${TOKEN}\t\nOTHER\t=\t"Köln 東京"`)],
  ['appended in UTF-16', file('DISCORD_TOKEN=\nOTHER=Köln 東京\n', wide(LINE))],
  ['appended in UTF-16 to an open line', file('OTHER=Köln 東京', wide(LINE))],
  ['appended in UTF-16 with a byte order mark', file('OTHER=Köln 東京', wide(`\ufeff${LINE}`))],
  ['appended in UTF-8 to UTF-16', file(wide('\ufeffOTHER=Köln 東京\r\n'), LINE)],
  ['as PowerShell and cmd set it', file(`$env:DISCORD_TOKEN = "${TOKEN}"\nset OTHER=Köln 東京`)],
  ['with invisible characters', file(`DISCORD_TOKEN\u00a0=\u200b${TOKEN}\nOTHER=Köln 東京`)],
])('a token %s is read', (_how, bytes) => {
  writeFileSync('.env', bytes);
  loadEnvFile();
  expect([process.env.DISCORD_TOKEN, process.env.OTHER]).toEqual([TOKEN, 'Köln 東京']);
});

test('a value in an old code page is refused by its line, and a comment in one is not', () => {
  writeFileSync('.env', Buffer.from('# Köln\r\n\r\nOTHER=Köln\r\n', 'latin1'));
  expect(loadEnvFile).toThrow(/^OTHER on line 3 .* UTF-8/);
});

test.each([
  ['.env', `DISCORD_TOKEN=\n${TOKEN}`, /^Line 2 /],
  ['.env', `\n\n# ${LINE}`, /^Line 3 /],
  ['.env', 'discord_token: swordfish', /^Line 1 /],
  ['.env.txt', LINE, /\.env\.txt holds a token/],
  ['.env.example', LINE, /\.env\.example holds a token/],
])('a token misplaced in %s is pointed out and not repeated (%#)', (name, text, hint) => {
  writeFileSync(name, text);
  expect(misplacedToken()).toMatch(hint);
  expect(misplacedToken()).not.toContain('swordfish');
});

test('an empty template is no misplaced token', () => {
  for (const name of ['.env', '.env.example']) writeFileSync(name, '# A comment\nDISCORD_TOKEN=\n');
  expect(misplacedToken()).toBeUndefined();
});
