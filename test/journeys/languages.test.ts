import { expect, test, vi } from 'vitest';
import { MINUTE_MS } from '../../src/runtime/clock.ts';
import { inLocale, runnablesOf } from '../../src/stand-in/discord/commands.ts';
import { Catalogue } from '../../src/text/catalogue.ts';
import { LOCALE_NAMES } from '../../src/text/spoken-locales.ts';
import { at, fiveFriends, invite, NOW, selectOf } from '../support/friends.ts';
import { sayings } from '../support/sayings.ts';
import { createWorld } from '../support/world.ts';

const catalogue = new Catalogue();
const READ_FIELDS = ['content', 'title', 'description', 'name', 'text', 'label', 'placeholder'];
const WHAT = 'Catan';

/** Every string that a member can read in a message, a form or a command, however deep. */
function readable(part): string[] {
  if (typeof part !== 'object' || part === null) return [];
  return Object.entries(part).flatMap(([field, value]) => {
    const isRead = READ_FIELDS.includes(field) || (field === 'value' && 'name' in part);
    return typeof value === 'string' && isRead ? [value] : readable(value);
  });
}

/** Markup, code, links, commands, zone names and the clock's "pm" belong to no language. */
const NOT_PROSE = /<[^>]*>|`[^`]*`|https?:\S+|\/[a-z]+|\w+\/[A-Z]\w+|Mexico City|\d [ap]m\b/g;

function wordsIn(texts: string[]): Set<string> {
  const prose = texts.join(' ').replace(NOT_PROSE, ' ');
  return new Set(prose.toLowerCase().match(/\p{L}{2,}/gu));
}

/** The words that a locale has no use for: in none of its messages that differ from the English. */
function englishWords(locale: string): Set<string> {
  const [ours, theirs] = [sayings('en-GB'), sayings(locale)];
  const own = wordsIn(
    [...theirs].flatMap(([key, texts]) =>
      texts.filter((text, index) => text !== ours.get(key)[index] || wordsIn([text]).size < 2),
    ),
  );
  return new Set([...wordsIn([...ours.values()].flat())].filter((word) => !own.has(word)));
}

test.each([
  ['de', 'Freitag 19 Uhr oder Samstag 19 Uhr'],
  ['es-419', 'viernes a las 19:00 o sábado a las 19:00'],
  ['fr', 'vendredi 19h ou samedi 19h'],
  ['pt-BR', 'sexta às 19h ou sábado às 19h'],
])('a whole plan in %s leaves no English on the screen', async (locale, when) => {
  const t = catalogue.textFor(locale);
  const world = await createWorld({ now: NOW, start: false });
  world.server.setLocale(locale);
  await world.start();
  await world.post(/Convene/);
  const [ann, bo, cy] = ['Ann', 'Bo', 'Cy'].map((name) => world.addMember(name, { locale, admin: true }));
  const screen: string[] = [];
  const see = (shown) => {
    const { content, embeds, components, files } = shown.record;
    screen.push(...readable([{ content }, embeds, components, shown.modal]));
    screen.push(...files.flatMap(({ description }) => description ?? []));
    return shown;
  };
  const posted = (label: string) =>
    vi.waitUntil(() => world.channel.posts.find(({ buttons }) => buttons.includes(label)), 20_000);

  const setup = see(await ann.run('setup'));
  see(await ann.press(setup, t('card-post')));
  const form = see(await ann.press(see(await posted(t('join-button'))), t('join-button')));
  see(await ann.submit(form, { timezone: 'UTC', hours: '08:00-23:00' }));
  for (const guest of [bo, cy]) see(await guest.run('join', { timezone: 'UTC', hours: '08:00-23:00' }));
  see(await bo.run('me reminders', { dm: true }));
  see(await ann.run('plan', { what: WHAT, when: '31/31' }));

  const preview = see(await ann.run('plan', { what: WHAT, when, people: 3, with: [bo, cy] }));
  see(await ann.press(preview, t('preview-picture')));
  expect(
    preview.files.map(({ contentType }) => contentType),
    preview.text,
  ).toEqual(['image/png']);
  see(await ann.press(preview, t('ask-times')));
  const question = see(await posted(t('pick-open')));
  for (const guest of [bo, cy]) {
    const menu = see(await guest.press(question, t('pick-open')));
    see(await guest.choose(menu, t('pick-menu'), selectOf(menu, t('pick-menu')).options[0].value));
  }
  const invitation = see(await posted(t('rsvp-maybe')));
  see(await cy.press(invitation, t('rsvp-maybe')));
  see(await bo.press(invitation, t('rsvp-going')));
  for (const command of ['plans', 'help', 'me show', 'me hours', 'calendar list'])
    see(await ann.run(command));
  await world.advance(invitation.times[0] - 59 * MINUTE_MS - world.clock.now());
  await world.post(/⏰/, bo.dm);
  await world.post(/⏰/);
  for (const post of [...world.channel.posts, ...bo.dm.posts]) see(post);
  for (const runnable of world.discord.platform.commands.flatMap(runnablesOf)) {
    const { description, options } = inLocale(runnable, locale);
    screen.push(
      description,
      ...options.flatMap((o) => [o.description, ...(o.choices ?? []).map(({ name }) => name)]),
    );
  }

  const english = englishWords(locale);
  expect([...english]).toEqual(expect.arrayContaining(['the', 'going', 'hours']));
  expect(
    [...wordsIn(screen.filter((text) => !Object.values(LOCALE_NAMES).includes(text)))].filter((word) =>
      english.has(word),
    ),
  ).toEqual([]);
});

test("replies and direct messages follow the member, and posts the server or its admin's choice", async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const [german, portuguese, spanish] = ['de', 'pt-BR', 'es-ES'].map((locale) => catalogue.textFor(locale));
  const admin = world.addMember('Admin', { admin: true });
  const choose = async (language) =>
    admin.choose(
      await admin.press(await admin.run('setup'), 'Language'),
      'Language of public messages',
      language,
    );
  bo.user.locale = 'pt-BR';
  await bo.run('me reminders', { dm: true });
  const invitation = await invite(world, ann);
  const start = at('2027-03-05T19:00');
  const about = { what: 'Board games', start, when: `<t:${start / 1000}:F>` };
  expect((await bo.press(invitation, 'Going')).text).toContain(portuguese('rsvp-said-going', about));

  world.server.setLocale('es-ES');
  expect((await choose('Deutsch')).text).toContain('I post in **Deutsch**');
  await expect.poll(() => invitation.buttons).toContain(german('rsvp-going'));
  await world.restart();
  expect((await cy.press(invitation, german('rsvp-going'))).text).toContain('You are going');
  await world.advance(start - 59 * MINUTE_MS - world.clock.now());
  expect((await world.post(/⏰/)).text).toContain(german('notice-reminder', about));
  expect((await world.post(/⏰/, bo.dm)).text).toContain(portuguese('notice-reminder', about));

  expect((await choose('automatic')).text).toContain('I post in **Español**');
  await expect.poll(() => invitation.buttons).toContain(spanish('rsvp-going'));
});

test('an American reads a twelve-hour clock, and a form sent back unchanged changes nothing', async () => {
  const world = await createWorld({ now: NOW });
  const ann = world.addMember('Ann', { locale: 'en-US' });
  const joined = await ann.run('join', { timezone: 'UTC', hours: 'weekdays 18:30-24:00' });
  expect(joined.text).toContain('weekdays 6:30 PM–12 AM');
  expect((await ann.autocomplete('plan', 'when', 'friday 20:00'))[0].name).toContain('Fri Mar 5, 8 PM');
  const form = await ann.press(await ann.run('me hours'), /Change/);
  expect((await ann.submit(form, {})).text).toContain('weekdays 6:30 PM–12 AM');
});
