import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { messagesOf } from '../../scripts/text-keys.ts';
import { meet, NOW } from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

const read = (path) => readFileSync(join(import.meta.dirname, '../..', path), 'utf8');
const PAGES = ['dinner', 'campaign', 'club-night', 'trip', 'introductions', 'your-calendar', 'keeping-safe'];
/** What shows that a command, or the press after it, has worked. */
const SUCCESS = {
  plan: /has been sent|I have asked|Send invitations|Post the open call/,
  setup: /Every fortnight/,
  join: /Europe\/Berlin/,
  'me away': /I will leave you out/,
  'me avoid': /never choose you/,
  'calendar link': /form/,
  'calendar subscribe': /PUBLIC_URL/,
};

/** Each command that a page shows, with the button that the next sentence about pressing names. */
function commandsOn(page) {
  return [...read(`docs/${page}.md`).matchAll(/```\n([^`]+)```([^`!#]*)/g)].flatMap(([, lines, after]) =>
    lines
      .trim()
      .split('\n')
      .map((line) => ({ line, button: /Press \*\*(.+?)\*\*/.exec(after)?.[1] })),
  );
}

const nameOf = (line) => line.slice(1).split(/ [a-z-]+: /)[0];

/** Types a line as Discord's client would, with each @name picked from its list. */
function type(person, line, mentions) {
  const [, ...parts] = line.slice(1).split(/ ([a-z-]+): /);
  const asTyped = (option, text) => {
    if (option === 'member') return mentions[text.slice(1)];
    if (/^\d+$/.test(text)) return Number(text);
    return text === 'True' || text.replace(/@(\w+)/g, (_, who) => mentions[who]);
  };
  const options = parts.flatMap((option, index) =>
    index % 2 ? [] : [[option, asTyped(option, parts[index + 1])]],
  );
  return person.run(nameOf(line), Object.fromEntries(options));
}

test.each(PAGES)('the commands on the page %s work, and lead to the buttons that it names', async (page) => {
  const world = await createWorld({ now: NOW });
  const [ada, ...friends] = await meet(world, ['Ada', 'Ben', 'Chloe', 'Dev', 'Elif']);
  const roles = ['Tank', 'Healer', 'Damage', 'GM'].map((name) => world.server.addRole(name));
  for (const person of [ada, ...friends]) person.setRoles(roles);
  const mentions = Object.fromEntries([
    ...friends.map((person) => [person.name, person]),
    ...roles.map(({ name, id }) => [name, `<@&${id}>`]),
  ]);

  const admin = world.addMember('Admin', { admin: true });
  const commands = commandsOn(page);
  expect(commands).not.toEqual([]);
  for (const { line, button } of commands) {
    const person = line === '/setup' ? admin : ada;
    const reply = await type(person, line, mentions);
    const { text, buttons } = reply.modal
      ? { text: 'form', buttons: [] }
      : button
        ? await person.press(reply, button)
        : reply;
    expect([text, ...buttons].join(), line).toMatch(SUCCESS[nameOf(line)]);
  }
});

test('every label that the task pages and the reference put in bold is one that the bot has', () => {
  const wording = JSON.stringify([...messagesOf('en').values()]);
  for (const page of [...PAGES, 'reference']) {
    // A bold word with a full stop is the heading of a list item.
    const bold = [...read(`docs/${page}.md`).matchAll(/\*\*(.+?)\*\*/g)].map(([, words]) => words);
    const labels = bold.filter((words) => !words.endsWith('.'));
    expect(labels.filter((label) => !wording.includes(`"value":"${label}`))).toEqual([]);
  }
});
