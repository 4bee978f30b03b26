// Takes the README's picture of a plan: `npx tsx scripts/screenshots.ts`.
// Given a folder, it instead saves every view of the bot there, at desktop and phone widths, for looking over.
import { join } from 'node:path';
import { openPlayground } from '../src/playground/playground.ts';
import { DESKTOP, launchChromium, PHONE, Visitor } from '../test/playground/browser.ts';

const README_PICTURE = 'docs/images/playground-plan.png';
/** A Wednesday afternoon, so that the picture changes only when the product does. */
const NOW = Date.parse('2027-03-03T16:20:00Z');
const VIEWS = [
  '/plan what: Picnic people: 6 when: next weekend with: @Katja',
  '/plan what: Party people: 12 strangers: 0',
  '/plan what: Lunch when: yesterday',
  '/me show',
  '/me hours',
  '/me away',
  '/me friend',
  '/me avoid',
  '/me reminders',
  '/me export',
  '/me forget',
  '/calendar list',
  '/setup',
  '/help',
];

type Shoot = (name: string) => Promise<void>;

async function sendPlan(visitor: Visitor, shoot: Shoot): Promise<void> {
  await shoot('first-screen');
  await visitor.press('/plan what: Board games');
  await shoot('typing');
  await visitor.press('Send');
  await visitor.message('Why this group').waitFor();
  await shoot('preview');
  await visitor.press('Send invitations');
  await visitor.message('Going (1)').waitFor();
  await shoot('invitation');
}

async function tour(visitor: Visitor, shoot: Shoot): Promise<void> {
  await sendPlan(visitor, shoot);
  const invitation = visitor.message(/Going \(\d/);
  await visitor.become((await visitor.listed(invitation, 'Not answered'))[0] ?? '');
  await visitor.press("Can't make it", invitation);
  await shoot('declined');
  for (const guest of await visitor.listed(invitation, 'Not answered')) {
    await visitor.become(guest);
    await visitor.press('Going', invitation);
  }
  await shoot('confirmed');
  await visitor.become('Ada');
  await visitor.press('Manage');
  await shoot('manage');
  await visitor.press('Add a server event (all can see it)', invitation);
  await visitor.press('Start a thread', invitation);
  await shoot('event-and-thread');
  await visitor.send('/plans');
  await shoot('plans');
  await visitor.press('To the plan');
  await shoot('reminder');
  for (const command of VIEWS) {
    await visitor.send(command);
    await shoot(command.split(/\W+/).slice(1, 4).join('-').toLowerCase());
  }
  await visitor.become('Newcomer');
  await visitor.send('/plan what: Coffee');
  await shoot('plan-before-joining');
  await visitor.press('Count me in');
  await shoot('join-form');
  await visitor.press('Cancel');
  await visitor.box.fill('/join timezone: ber');
  await shoot('autocomplete');
  await visitor.send('/join timezone: Berlin');
  await shoot('joined');
  await visitor.send('/calendar link');
  await shoot('calendar-form');
  await visitor.press('Cancel');
  await visitor.send('/plan what: Quiz role: Tabletop');
  await visitor.press('Swap someone out');
  await shoot('swap-menu');
  await visitor.press('Send in a private thread');
  await shoot('sent-in-private');
  await visitor.page.getByRole('link', { name: 'Open the invitation' }).last().click();
  await shoot('private-thread');
}

async function visit(
  viewport: typeof DESKTOP,
  route: typeof tour,
  pathFor: (name: string) => string | undefined,
): Promise<void> {
  const [browser, playground] = await Promise.all([launchChromium(), openPlayground({ port: 0, now: NOW })]);
  try {
    const page = await browser.newPage({ viewport, deviceScaleFactor: 1.5 });
    await page.goto(playground.url);
    await route(new Visitor(page), async (name) => {
      // A picture has no condition to wait for but that the bot has gone quiet.
      await page.waitForTimeout(800);
      await playground.sandbox.discord.settle();
      await page.mouse.move(0, 0);
      const path = pathFor(name);
      if (path) await page.screenshot({ path });
    });
  } finally {
    await Promise.all([browser.close(), playground.close()]);
  }
}

const [folder] = process.argv.slice(2);
if (folder) {
  for (const [size, viewport] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
    let count = 10;
    await visit(viewport, tour, (name) => join(folder, `${size}-${count++}-${name}.png`));
  }
} else {
  await visit({ ...DESKTOP, height: 810 }, sendPlan, (name) =>
    name === 'preview' ? README_PICTURE : undefined,
  );
}
