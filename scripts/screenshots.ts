// Takes the README's picture of a plan: `npx tsx scripts/screenshots.ts`. It needs Noto Sans and an emoji font.
// Given a folder, it instead saves every view of the bot there, for looking over: `FOLDER [phone|desktop]`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import type { Locator } from 'playwright-core';
import { openPlayground } from '../src/playground/playground.ts';
import { DESKTOP, launchChromium, PHONE, Visitor } from '../test/playground/browser.ts';

const README_PICTURE = 'docs/images/playground-plan.png';
const README_STEPS = ['preview', 'picked', 'invitation'];
const SCALE = 1.5;
const GAP = 24;
/** A Wednesday afternoon, so that the picture changes only when the product does. */
const NOW = Date.parse('2027-03-03T16:20:00Z');
const VIEWS = [
  '/plan what: Picnic people: 6 when: next weekend with: @Katja',
  '/plan what: Party people: 12 strangers: 0',
  '/plan what: Lunch when: yesterday',
  '/plan what: Breakfast people: 3 with: @Tess @Kirra',
  '/me show',
  '/me hours',
  '/me away',
  '/me friend',
  '/me avoid',
  '/me invitations',
  '/me reminders',
  '/me export',
  '/me forget',
  '/calendar list',
  '/setup',
  '/help',
];

/** Takes a picture, of `subject` if that may have left the screen. */
type Shoot = (name: string, subject?: Locator) => Promise<void>;
type Route = (visitor: Visitor, shoot: Shoot) => Promise<void>;

async function askAndSettle(visitor: Visitor, shoot: Shoot): Promise<void> {
  await shoot('first-screen');
  await visitor.press('/plan what: Board games');
  await visitor.press('Send');
  await visitor.message('I chose people').waitFor();
  await shoot('preview');
  await visitor.press('Ask which times work');
  const question = visitor.message('Not answered (');
  await question.waitFor();
  await shoot('asked');
  const [first = '', ...others] = await visitor.listed(question, 'Not answered');
  await visitor.become(first);
  await shoot('question');
  await visitor.press('Pick my times');
  await shoot('pick-menus');
  await visitor.press('Times that work');
  await shoot('pick-menu-open');
  await visitor.press('Times that work');
  await visitor.pick('Times that work', [1, 3]);
  await shoot('picked');
  for (const guest of others) await visitor.answerAs(guest, [2, 3]);
  await shoot('last-pick');
  await visitor.become(first);
  await visitor.press('Dismiss message');
  await shoot('invitation', visitor.message('Going (4)'));
}

async function bestPath(visitor: Visitor, shoot: Shoot): Promise<void> {
  await askAndSettle(visitor, shoot);
  const invitation = visitor.message(/Going \(\d/);
  await visitor.press("Can't make it", invitation);
  await shoot('decline-reply');
  await visitor.become((await visitor.listed(invitation, 'Not answered'))[0] ?? '');
  await shoot('seat-offer');
  await visitor.press('Take the seat');
  await visitor.become('Ada');
  await visitor.press('Manage', invitation);
  await shoot('panel');
  await visitor.press('More', visitor.message('Cancel the plan'));
  await shoot('panel-more');
  await visitor.press('Start a thread');
  await shoot('thread');
  await visitor.send('/plans');
  await shoot('plans');
  await visitor.press('To the plan');
  await shoot('reminder');
}

async function setbacks(visitor: Visitor, shoot: Shoot): Promise<void> {
  await visitor.send('/plan what: Birthday dinner people: 3 with: @Ben @Chloe');
  await visitor.press('Send invitations');
  await shoot('invitation-unanswered');
  await visitor.become('Ben');
  await visitor.press("Can't make it");
  await visitor.pick('Times that work', [2, 3, 4]);
  await visitor.message('Saved').waitFor();
  await visitor.become('Ada');
  await shoot('notice-named-guest-absent');
  await visitor.press('Reschedule');
  await shoot('reschedule');
  await visitor.press('Ask which times work');
  await shoot('asked-again');
  await visitor.answerAs('Ben', [1]);
  await visitor.become('Chloe');
  await visitor.press('Pick my times');
  await visitor.press('None of these', visitor.message('Pick all that do'));
  await visitor.message('none of these works').waitFor();
  await visitor.become('Ada');
  await shoot('notice-no-time-suits');
  await visitor.press('Go ahead with 2');
  await visitor.send('/plan what: Drinks people: 2 with: @Dev when: wed 8pm');
  await visitor.press('Send invitations');
  await visitor.message('invites @Dev').waitFor();
  await visitor.press('Manage');
  await shoot('panel-unanswered');
  for (let day = 0; day < 3; day++) await visitor.press('+1 day');
  await visitor.message('just time to mend').waitFor();
  await shoot('notice-guest-silent');
}

async function otherViews(visitor: Visitor, shoot: Shoot): Promise<void> {
  for (const command of VIEWS) {
    await visitor.send(command);
    await shoot(command.split(/\W+/).slice(1, 4).join('-').toLowerCase());
  }
  await visitor.send('/plan what: Quiz role: Tabletop');
  await visitor.press('More', visitor.message('Quiz'));
  await shoot('preview-more');
  await visitor.press('Send in a private thread');
  await shoot('sent-in-private');
  await visitor.page.getByRole('link', { name: 'Open the invitation' }).last().click();
  await shoot('private-thread');
  await visitor.send('/calendar link');
  await shoot('calendar-form');
  await visitor.press('Cancel');
}

async function firstMinute(visitor: Visitor, shoot: Shoot): Promise<void> {
  await shoot('guide');
  await visitor.press('/plan what: Board games with: @Ben @Chloe @Dev');
  await shoot('welcome');
  await visitor.press('Post the join card and read history');
  await shoot('join-card');
  await visitor.press('Send');
  await shoot('join-prompt');
  await visitor.press('Count me in', visitor.message('To plan, you need to join'));
  await shoot('join-form');
  await visitor.press('Submit');
  await shoot('preview-of-guests');
  await visitor.press('Ask which times work');
  await visitor.answerAs('Ben', [0]);
  await shoot('picked-without-joining');
  await visitor.box.fill('/join timezone: ber');
  await shoot('autocomplete');
  await visitor.become('Ada');
  await visitor.send('/plan what: Coffee');
  await shoot('too-few-joined');
  await visitor.openMenu('Elif');
  await shoot('member-menu');
  await visitor.press('Plan with');
  await shoot('plan-with-form');
  await visitor.press('Cancel');
  await visitor.openMenu('Elif');
  await visitor.press('Add as friend');
  await shoot('add-as-friend');
}

async function visit(
  { viewport, isNew = false }: { viewport: typeof DESKTOP; isNew?: boolean },
  routes: Route[],
  keep: (name: string, picture: Buffer) => void,
): Promise<void> {
  const [browser, playground] = await Promise.all([
    launchChromium(),
    openPlayground({ port: 0, now: NOW, isNew }),
  ]);
  try {
    const page = await browser.newPage({ viewport, deviceScaleFactor: SCALE });
    await page.goto(playground.url);
    const shoot: Shoot = async (name, subject) => {
      // A picture has no condition to wait for but that the bot has gone quiet.
      await page.waitForTimeout(500);
      await playground.sandbox.discord.idle();
      await page.getByText('is thinking…').waitFor({ state: 'detached' });
      await subject?.evaluate((element) => element.scrollIntoView());
      await page.mouse.move(0, 0);
      keep(name, await page.screenshot());
    };
    for (const route of routes) await route(new Visitor(page), shoot);
  } finally {
    await Promise.all([browser.close(), playground.close()]);
  }
}

async function sideBySide(phonePictures: Buffer[]): Promise<Buffer> {
  const step = PHONE.width * SCALE + GAP;
  const canvas = createCanvas(step * phonePictures.length - GAP, PHONE.height * SCALE);
  for (const [index, picture] of phonePictures.entries()) {
    canvas.getContext('2d').drawImage(await loadImage(picture), index * step, 0);
  }
  return canvas.encode('png');
}

const [folder, onlySize] = process.argv.slice(2);
if (folder) {
  for (const [size, viewport] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
    if (onlySize && size !== onlySize) continue;
    let count = 10;
    const save = (name: string, picture: Buffer) =>
      writeFileSync(join(folder, `${size}-${count++}-${name}.png`), picture);
    await visit({ viewport, isNew: true }, [firstMinute], save);
    await visit({ viewport }, [bestPath, setbacks, otherViews], save);
  }
} else {
  const steps: Buffer[] = [];
  await visit({ viewport: PHONE }, [askAndSettle], (name, picture) => {
    if (README_STEPS.includes(name)) steps.push(picture);
  });
  writeFileSync(README_PICTURE, await sideBySide(steps));
}
