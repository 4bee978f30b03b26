// Saves the bot's views for looking over: `npx tsx scripts/screenshots.ts FOLDER [phone|desktop|text] [LOCALE]`.
// Each run writes the views as text. `phone` and `desktop` add pictures, and need Noto Sans and an emoji font.
// They also list each view that is taller than the screen.
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { openPlayground } from '../src/playground/playground.ts';
import type { Person } from '../src/stand-in/driver/person.ts';
import { BotReply, labelOf, type Shown } from '../src/stand-in/driver/shown.ts';
import { Catalogue } from '../src/text/catalogue.ts';
import { DESKTOP, launchChromium, PHONE, Visitor } from '../test/playground/browser.ts';
import { NEW_SERVER_TOURS, TOURS, type Tour } from './tours.ts';

/** A Wednesday afternoon, so that a view changes only when the product does. */
const NOW = Date.parse('2027-03-03T16:20:00Z');
const SCREENS = { phone: PHONE, desktop: DESKTOP, text: undefined };

const [folder, size = 'phone', locale = 'en-GB'] = process.argv.slice(2);
if (!folder || !(size in SCREENS))
  throw new Error('Usage: screenshots.ts FOLDER [phone|desktop|text] [LOCALE]');
const viewport = SCREENS[size as keyof typeof SCREENS];
const stem = join(folder, `${size}-${locale}`);
const text = new Catalogue().textFor(locale);
let count = 100;

function asText(view: Shown, people: Person[]): string {
  const words = view.text
    .replace(/<@(\d+)>/g, (_, id) => `@${people.find((person) => person.id === id)?.name}`)
    .replace(
      /<t:(\d+)(?::\w)?>/g,
      (_, seconds) => `<${new Date(seconds * 1000).toUTCString().slice(0, 22)}>`,
    );
  const controls = [...view.selects.map((menu) => `${labelOf(menu)} ▾`), ...view.buttons];
  return `${words}\n${controls.map((label) => `[${label}]`).join(' ')}`;
}

async function shoot(page: Page, reader: Person, view: Shown, path: string): Promise<void> {
  const isReading = await page.getByPlaceholder(`as ${reader.name},`).count();
  if (!isReading) await new Visitor(page).become(reader.name);
  const excess = await page.locator(`.message[id$="${view.id}"]`).evaluate((element) => {
    element.scrollIntoView();
    return element.clientHeight - (element.closest('.scroller')?.clientHeight ?? 0);
  });
  await page.screenshot({ path });
  if (excess > 0) console.log(`${path} is ${excess} pixels too tall.`);
}

/** The page shows a form only if the page itself ran the command. */
async function shootForm(page: Page, command: string, path: string): Promise<void> {
  await new Visitor(page).send(command);
  await page.getByRole('dialog').waitFor();
  await page.screenshot({ path });
  await page.keyboard.press('Escape');
}

async function play(tours: Tour[], isNew: boolean, page: Page | undefined): Promise<void> {
  const playground = await openPlayground({ port: 0, now: NOW, isNew });
  const { discord, clock, community } = playground.sandbox;
  const people = community.residents.map(({ person }) => person);
  for (const { user } of people) user.locale = locale;
  community.server.setLocale(locale);

  /** Waits until the bot has gone quiet. A view has no other condition to wait for. */
  const quiet = async () => {
    await new Promise((resolve) => setTimeout(resolve, 700));
    await discord.idle();
  };
  const see = async <View extends Shown>(name: string, reader: Person, view: View) => {
    await quiet();
    const path = `${stem}-${count++}-${name}.png`;
    appendFileSync(`${stem}.txt`, `## ${name}, as ${reader.name}\n${asText(view, people)}\n\n`);
    if (page && view instanceof BotReply && view.modal)
      await shootForm(page, `/${view.interaction.commandName}`, path);
    else if (page) await shoot(page, reader, view, path);
    return view;
  };
  const newest = async (label: string) => {
    await quiet();
    const post = community.server.general.posts.findLast(({ buttons }) => buttons.includes(label));
    if (!post) throw new Error(`No message has the button ${label}`);
    return post;
  };
  try {
    await page?.goto(`${playground.url}#memberId=`);
    for (const tour of tours) {
      await tour({ people, clock, text, see, newest }).catch((error) => {
        console.error(`The tour "${tour.name}" stopped early.`, error);
        process.exitCode = 1;
      });
    }
  } finally {
    await playground.close();
  }
}

mkdirSync(folder, { recursive: true });
writeFileSync(`${stem}.txt`, '');
const browser = viewport && (await launchChromium());
try {
  const page = viewport && (await browser?.newPage({ viewport }));
  await play(TOURS, false, page);
  await play(NEW_SERVER_TOURS, true, page);
} finally {
  await browser?.close();
}
