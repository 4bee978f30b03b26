// Takes the pictures of the manual's task pages: `npx tsx scripts/manual-pictures.ts`. It needs Noto Sans and an emoji font.
// The sample community plays each page through the real bot, and the playground shows the result on a phone.
import { writeFileSync } from 'node:fs';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { openPlayground } from '../src/playground/playground.ts';
import { DAY_MS } from '../src/runtime/clock.ts';
import type { Person } from '../src/stand-in/driver/person.ts';
import type { Shown } from '../src/stand-in/driver/shown.ts';
import { launchChromium, Visitor } from '../test/playground/browser.ts';

const SCREEN = { width: 390, height: 700 };
const SCALE = 1.5;
const GAP = 24;
/** A Wednesday afternoon, so that a picture changes only when the product does. */
const NOW = Date.parse('2027-03-03T16:20:00Z');

const [browser, playground] = await Promise.all([launchChromium(), openPlayground({ port: 0, now: NOW })]);
const { discord, clock, community } = playground.sandbox;
const page = await browser.newPage({
  viewport: SCREEN,
  deviceScaleFactor: SCALE,
  timezoneId: 'Europe/London',
});
const visitor = new Visitor(page);
const everyone = community.residents.map(({ person }) => person);
const [ada, ben, chloe, dev, elif] = everyone as [Person, Person, Person, Person, Person];
let screens: Buffer[] = [];

/** Waits until the bot has gone quiet. A picture has no other condition to wait for. */
async function quiet(): Promise<void> {
  await page.waitForTimeout(1500);
  await discord.idle();
}

/** Takes what this person sees, scrolled to the newest message with this text. `openMenu` is opened first. */
async function shoot(person: Person, text: string | RegExp, openMenu?: string): Promise<void> {
  await quiet();
  if ((await page.getByPlaceholder(`as ${person.name},`).count()) === 0) await visitor.become(person.name);
  await visitor.message(text).waitFor();
  if (openMenu) await visitor.press(openMenu);
  await quiet();
  if (!openMenu) await visitor.message(text).evaluate((element) => element.scrollIntoView());
  await page.mouse.move(0, 0);
  screens.push(await page.screenshot());
  if (openMenu) await visitor.press(openMenu);
}

async function newest(label: string): Promise<Shown> {
  await quiet();
  const post = community.server.general.posts.findLast(({ buttons }) => buttons.includes(label));
  if (!post) throw new Error(`No message has the button ${label}`);
  return post;
}

/** Picks the times at these places in the menu. */
async function pick(guest: Person, question: Shown, places: number[]): Promise<void> {
  const menu = await guest.press(question, 'Pick my times');
  const values = menu.selects[0]?.options
    ?.filter((_, place) => places.includes(place))
    .map(({ value }) => value);
  await guest.choose(menu, 'Times that work', values ?? []);
}

async function ask(options: Parameters<Person['run']>[1], previewText?: string): Promise<Shown> {
  const preview = await ada.run('plan', options);
  if (previewText) await shoot(ada, previewText);
  await ada.press(preview, 'Ask which times work');
  return newest('Pick my times');
}

const SCENES: Record<string, () => Promise<void>> = {
  async dinner() {
    const question = await ask({ what: 'Dinner', with: [ben, chloe, dev] }, 'Dinner');
    await pick(chloe, question, [1, 2, 4]);
    await ben.press(question, 'Pick my times');
    await shoot(ben, 'Pick all that do', 'Times that work');
    for (const guest of [ben, dev]) await pick(guest, question, [2, 3]);
    await shoot(elif, 'Going (4)');
  },
  async campaign() {
    const options = { with: [ben, chloe, dev, elif], needs: `${ben}`, 'at-least': 4, when: 'every week' };
    const question = await ask({ what: 'Campaign', ...options });
    for (const guest of [ben, chloe]) await pick(guest, question, [0, 2]);
    await shoot(dev, 'which times work for Campaign');
    await dev.press(question, 'Pick my times');
    await shoot(dev, 'Pick all that do', 'Times that work');
  },
  async trip() {
    const question = await ask({
      what: 'Cabin trip',
      with: [ben, chloe, dev],
      duration: '2 nights',
      when: 'next 3 months',
    });
    await shoot(chloe, 'which times work for Cabin trip');
    await chloe.press(question, 'Pick my times');
    await shoot(chloe, 'Pick all that do', 'Times that work');
  },
  async 'club-night'() {
    const preview = await ada.run('plan', { what: 'Club night', open: true, when: 'every thursday 7pm' });
    await ada.press(preview, 'Post the open call');
    const call = await newest('Seat me with');
    for (const person of everyone.slice(5, 22)) await person.press(call, 'Going');
    await shoot(elif, 'is planning Club night');
    const groups = await ada.press(await ada.press(call, 'Manage'), 'Split into groups');
    await shoot(ada, 'Only you see this');
    await ada.press(groups, 'Post the groups');
    await shoot(elif, 'The groups for');
  },
  async 'your-calendar'() {
    await ada.run('me show');
    await shoot(ada, 'Usual hours');
  },
  async 'keeping-safe'() {
    await elif.run('me avoid', { member: everyone[20] });
    await shoot(elif, 'I never choose you');
  },
  async introductions() {
    await ada.press(await ada.run('setup'), 'Start introductions');
    const question = await newest('Ask me every time');
    for (const person of everyone.slice(7, 21).filter((_, index) => index % 2))
      await pick(person, question, [1, 2]);
    await shoot(elif, 'which times work for Introductions');
    clock.advance(3 * DAY_MS);
    await shoot(elif, 'You all picked this time');
  },
};

async function sideBySide(pictures: Buffer[]): Promise<Buffer> {
  const step = SCREEN.width * SCALE + GAP;
  const canvas = createCanvas(step * pictures.length - GAP, SCREEN.height * SCALE);
  for (const [index, picture] of pictures.entries())
    canvas.getContext('2d').drawImage(await loadImage(picture), index * step, 0);
  return canvas.encode('png');
}

try {
  await page.goto(playground.url);
  // On a phone the guide covers the channel until somebody is chosen.
  await visitor.become(ben.name);
  for (const [name, play] of Object.entries(SCENES)) {
    screens = [];
    await play();
    writeFileSync(`docs/images/${name}.png`, await sideBySide(screens));
  }
} finally {
  await Promise.all([browser.close(), playground.close()]);
}
