import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { openPlayground, type Playground } from '../../src/playground/playground.ts';
import { CLUBS } from '../../src/playground/sample/clubs.ts';
import { HOUR_MS } from '../../src/runtime/clock.ts';
import { busyCalendar } from '../support/busy-calendar.ts';
import { DESKTOP, findChromium, launchChromium, PHONE, Visitor } from './browser.ts';

const NOW = Date.parse('2027-03-03T16:20:00Z');

const skipped = !findChromium() && process.env.CI !== 'true';
if (skipped) console.warn("Skipping the playground's browser tests: there is no chromium on PATH.");

describe.skipIf(skipped)("the playground's page", () => {
  let browser: Browser;
  let playground: Playground;

  beforeAll(async () => {
    browser = await launchChromium();
    playground = await openPlayground({ port: 0, now: NOW });
  });
  afterAll(() => Promise.all([browser?.close(), playground?.close()]));

  /** Opens the page. The test then fails on a script error, a request to another host or a violation by the bot. */
  async function visit(viewport = DESKTOP, { url, sandbox } = playground) {
    const page = await browser.newPage({ viewport });
    const problems = [];
    page.on('pageerror', (error) => problems.push(error));
    page.on('console', (line) => line.type() === 'error' && problems.push(line.text()));
    page.on('request', (request) => request.url().startsWith(url) || problems.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect([...problems, ...sandbox.discord.violations]).toEqual([]);
    });
    await page.goto(url);
    await page.getByText('Things to try').waitFor();
    return new Visitor(page);
  }

  /** For a test whose plan must be the only one. */
  async function ownPlayground(isNew: boolean) {
    const own = await openPlayground({ port: 0, now: NOW, clubs: CLUBS.slice(0, 1), isNew });
    onTestFinished(() => own.close());
    return own;
  }

  /** Asks from the preview, answers as each guest, and gives their names once the same message has all going. */
  async function askUntilAllGo(visitor: Visitor) {
    await visitor.press('Ask which times work');
    const id = await visitor.message('Not answered (3)').getAttribute('id');
    const question = visitor.page.locator(`[id="${id}"]`);
    const guests = await visitor.listed(question, 'Not answered');
    expect(await visitor.page.getByRole('button', { name: 'To the plan' }).count()).toBe(0);
    for (const [turn, guest] of guests.entries()) await visitor.answerAs(guest, [turn, 3]);
    await expect.poll(() => question.textContent()).toContain('Going (4)');
    expect((await visitor.listed(question, 'Going')).sort()).toEqual(['Ada', ...guests].sort());
    return guests;
  }

  it('leads by its guide to a club night that is split into groups', async () => {
    const visitor = await visit(DESKTOP, await ownPlayground(false));
    await visitor.page.getByText('A club night').click();
    await visitor.press('Fill an open call');
    await visitor.message('Going (10)').waitFor();
    for (const label of ['Manage', 'Split into groups', 'Post the groups']) await visitor.press(label);
    await expect.poll(() => visitor.message('The groups for').textContent()).toContain('Group 2');
  });

  it('leads by its guide from /plan through a question to "Going (4)"', async () => {
    const visitor = await visit(DESKTOP, await ownPlayground(false));
    expect(await visitor.page.locator('.guide').textContent()).toMatch(
      /Ask which times work.*Pick my times/s,
    );
    await visitor.press('/plan what: Board games');
    await visitor.box.press('Enter');
    expect(await visitor.message('I chose people').locator('.primary').textContent()).toBe(
      'Ask which times work',
    );
    await askUntilAllGo(visitor);
  });

  it('leads a new server on a phone from the welcome to "Going (4)"', async () => {
    const visitor = await visit(PHONE, await ownPlayground(true));
    const command = '/plan what: Board games with: @Ben @Chloe @Dev';
    await visitor.press(command);
    await expect.poll(() => visitor.box.inputValue()).toBe(`${command} `);
    expect(await visitor.page.locator('.message').last().textContent()).toContain('I am Convene');
    await visitor.press('Post the join card and read history');
    await visitor.message('The join card is up').waitFor();
    await visitor.press('Send');
    await visitor.page.getByRole('button', { name: /^Yes, it is/ }).click();
    expect((await askUntilAllGo(visitor)).sort()).toEqual(['Ben', 'Chloe', 'Dev']);
  });

  it('leads from /plan to a refilled seat and the reminder', async () => {
    const visitor = await visit();
    await visitor.press('/plan what: Board games');
    await visitor.box.press('Enter');
    const preview = visitor.message('Send invitations');
    expect(await preview.textContent()).toContain('Only you can see this');
    await visitor.press('Chart');
    await expect
      .poll(() => preview.locator('.picture img').evaluate((image) => image.naturalWidth))
      .toBeGreaterThan(0);

    await visitor.press('Other times');
    const otherTime = preview.getByRole('option').first();
    const before = await preview.locator('time').first().textContent();
    await otherTime.click();
    await expect.poll(() => preview.locator('time').first().textContent()).not.toBe(before);
    await visitor.press('Send invitations');

    const invitation = visitor.message(/Going \(\d/);
    await expect.poll(() => visitor.listed(invitation, 'Not answered')).toHaveLength(3);
    const guests = await visitor.listed(invitation, 'Not answered');
    await invitation
      .getByRole('link', { name: `@${guests[0]}` })
      .first()
      .click();
    await visitor.page.getByPlaceholder(`as ${guests[0]},`).waitFor();
    expect(await visitor.page.getByText('Only you can see this').count()).toBe(0);
    await visitor.press("Can't make it", invitation);

    const newcomers = async () =>
      (await visitor.listed(invitation, 'Not answered')).filter((name) => !guests.includes(name));
    await expect.poll(newcomers).toHaveLength(1);
    const [replacement] = await newcomers();
    await visitor.become(replacement);
    await invitation.hover();
    await visitor.press('React with ✅', invitation);
    await expect.poll(() => visitor.listed(invitation, 'Going')).toEqual(['Ada', replacement]);
    expect(await visitor.listed(invitation, "Can't make it")).toEqual([guests[0]]);

    await visitor.press('To the plan');
    expect(await visitor.message(/reminder/i).textContent()).toContain(`@${replacement}`);
  });

  it('lets a newcomer on a phone join by autocomplete, then link and upload a calendar', async () => {
    const visitor = await visit(PHONE);
    const { page } = visitor;
    await page.getByText('✕').click({ position: { x: 25, y: 25 } });
    await page.locator('aside').waitFor({ state: 'hidden' });
    await visitor.become('Newcomer');
    await visitor.box.pressSequentially('/jo');
    await visitor.box.press('Enter');
    await visitor.box.pressSequentially('kathm');
    await page.getByRole('option', { name: /Kat/ }).first().click();
    await visitor.press('Send');
    await visitor.message(/Asia\/Kath?mandu/).waitFor();

    const { feeds, clock } = playground.sandbox;
    const calendar = busyCalendar([[clock.now() + HOUR_MS, clock.now() + 2 * HOUR_MS]]);
    await visitor.send('/calendar link');
    await page.getByRole('dialog').getByRole('textbox').first().fill(feeds.serve('mine', calendar));
    await visitor.press('Submit');
    await visitor.message(/1 busy period/).waitFor();
    expect(feeds.requests).toContain('/mine.ics');

    await visitor.box.fill('/calendar upload');
    await page
      .locator('[type=file]')
      .setInputFiles({ name: 'term.ics', mimeType: 'text/calendar', buffer: Buffer.from(calendar) });
    await visitor.press('Send');
    await visitor.message(/used \/calendar upload.*1 busy period/s).waitFor();
    expect(await page.locator('.scroller').evaluate((list) => list.scrollWidth - list.clientWidth)).toBe(0);
  });

  it("shows members' text as text", async () => {
    const visitor = await visit();
    const markup = '<img src=x onerror=alert(1)>';
    await visitor.send(`${markup} [this](javascript:void) **bold** @Ben`);
    const said = visitor.message(markup);
    expect(await said.locator('strong').textContent()).toBe('bold');
    expect(await said.locator('.body a').allTextContents()).toEqual(['@Ben']);

    await visitor.send(`/plan what: ${markup}`);
    expect(await visitor.message('Send invitations').locator('h3').textContent()).toBe(markup);
    expect(await visitor.page.locator('img[src=x]').count()).toBe(0);
  });

  it('says what is wrong with a command, and keeps what was typed', async () => {
    const visitor = await visit();
    await visitor.send('/plan what: Tea people: lots');
    expect(await visitor.page.getByRole('alert').textContent()).toBe('people takes a whole number.');
    await expect.poll(() => visitor.box.inputValue()).toBe('/plan what: Tea people: lots');
  });
});
