import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ApplicationCommandOptionType, ApplicationCommandType } from 'discord.js';
import { expect, test } from 'vitest';
import { readAway } from '../../src/phrases/away/read-away.ts';
import { readHours } from '../../src/phrases/hours/hours.ts';
import { readLength } from '../../src/phrases/when/length.ts';
import { readSchedule } from '../../src/phrases/when/schedule.ts';
import { readZone } from '../../src/phrases/zones/zone.ts';
import { createWorld } from '../support/world.ts';

const root = join(import.meta.dirname, '../..');
const read = (path) => readFileSync(join(root, path), 'utf8');
const pages = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const quotedIn = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, quoted]) => quoted);

/** The cells of the table under a heading of the reference. */
function tableUnder(heading) {
  const [section] = read('docs/reference.md').split(`\n## ${heading}\n`)[1].split('\n#');
  const rows = section.split('\n').filter((line) => line.startsWith('|'));
  return rows.slice(2).map((line) => line.split('|').slice(1, -1));
}

test('the reference lists exactly the commands and options that the bot registers', async () => {
  const world = await createWorld();
  const names = (options = []) => options.map(({ name }) => name);
  const registered = world.discord.platform.commands.flatMap(({ name, type, options = [] }) =>
    options[0]?.type === ApplicationCommandOptionType.Subcommand
      ? options.map((sub) => [`/${name} ${sub.name}`, names(sub.options)])
      : [[type === ApplicationCommandType.User ? name : `/${name}`, names(options)]],
  );
  const documented = tableUnder('Commands').map(([command, options]) => [
    quotedIn(command)[0],
    quotedIn(options),
  ]);
  expect(Object.fromEntries(documented)).toEqual(Object.fromEntries(registered));
});

test('every example of typing in the reference is understood', () => {
  const context = { now: Date.parse('2027-03-01T09:00Z'), zone: 'Europe/London', locale: 'en-GB' };
  const readers = {
    timezone: (text) => readZone(text, context),
    hours: readHours,
    dates: (text) => readAway(text, context),
    duration: (text) => readLength(text, context.locale),
    when: (text) => readSchedule({ when: text }, context),
  };
  const rows = tableUnder('Typing times');
  expect(new Set(rows.map(([option]) => quotedIn(option)[0]))).toEqual(new Set(Object.keys(readers)));
  for (const [option, examples] of rows) {
    for (const example of quotedIn(examples))
      expect(() => readers[quotedIn(option)[0]](example), example).not.toThrow();
  }
});

test('every link between pages leads somewhere, and the README lists every page', () => {
  for (const page of ['README.md', ...pages]) {
    for (const [, path, anchor] of read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      expect(existsSync(join(root, target)), `${page} links to ${target}`).toBe(true);
      if (!anchor) continue;
      const headings = [...read(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
      expect(headings, `${page} links to ${target}`).toContain(anchor);
    }
  }
  for (const page of pages) expect(read('README.md')).toContain(`](${page})`);
});
