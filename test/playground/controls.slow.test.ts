import { once } from 'node:events';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { CLUBS } from '../../src/playground/sample/clubs.ts';
import { SampleCommunity } from '../../src/playground/sample/community.ts';
import { Visit } from '../../src/playground/web/visit.ts';
import { WebServer } from '../../src/playground/web/web-server.ts';
import { FeedServer } from '../../src/stand-in/feed-server.ts';
import { withClient } from '../stand-in/plain-client.ts';
import { findChromium, launchChromium, PHONE, Visitor } from './browser.ts';

const row = (component: object) => ({ components: [{ type: 1, components: [component] }] });
const DAYS = ['Friday', 'Saturday', 'Sunday'].map((day) => ({
  label: day,
  value: day,
  default: day === 'Friday',
}));

describe.skipIf(!findChromium() && process.env.CI !== 'true')("the page's controls on a phone", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  /** The page with a plain client in place of the bot, so that a test can send any control. */
  async function visit() {
    const { discord, clock, client, rest } = await withClient();
    const commands = await client.application.commands.set([
      { type: 2, name: 'Plan with' },
      { name: 'me', description: 'Me', options: [{ type: 1, name: 'friend', description: 'Friend' }] },
    ]);
    const community = new SampleCommunity(discord, clock, CLUBS);
    const feeds = await FeedServer.start();
    const close = () => feeds.stop();
    const web = await WebServer.start(
      new Visit({ discord, clock, feeds, community, isNew: false, close }),
      0,
    );
    const page = await browser.newPage({ viewport: PHONE });
    onTestFinished(async () => {
      await page.close();
      await Promise.all([web.stop(), close()]);
      expect(discord.violations).toEqual([]);
    });
    await page.goto(`${web.url}#memberId=`);
    return {
      page,
      visitor: new Visitor(page),
      commands,
      person: (name: string) => community.residents.find(({ person }) => person.name === name).person,
      post: (body: object) => rest.post(`/channels/${community.server.general.id}/messages`, { body }),
      receive: async (act: () => Promise<void>) =>
        (await Promise.all([once(client, 'interactionCreate'), act()]))[0][0],
    };
  }

  it('runs a user command from the member list, and fills in its form', async () => {
    const { page, visitor, person, receive } = await visit();
    await visitor.press('Guide and members');
    await visitor.press('Menu for Ben');
    const command = await receive(() => visitor.press('Plan with'));
    expect(command.targetId).toBe(person('Ben').id);
    await command.showModal({
      custom_id: 'form',
      title: 'Plan',
      components: [
        { type: 10, content: 'Is it **14:30**?' },
        { type: 18, label: 'Days', component: { type: 22, custom_id: 'days', options: DAYS } },
        { type: 18, label: 'Note', component: { type: 4, style: 1, custom_id: 'note', required: false } },
      ],
    });
    expect(await page.locator('dialog strong').textContent()).toBe('14:30');
    await page.getByRole('checkbox', { name: 'Sunday' }).check();
    const form = await receive(() => visitor.press('Submit'));
    await form.reply('Done');
    expect(form.fields.getField('days').values).toEqual(['Friday', 'Sunday']);
    expect(form.fields.getTextInputValue('note')).toBe('');
    expect(await page.locator('aside').isVisible()).toBe(false);
  });

  it("runs one on a message's author, and puts a mentioned command in the composer", async () => {
    const { visitor, person, commands, receive } = await visit();
    person('Chloe').say('Hello');
    await visitor.message('Hello').getByText('Chloe').click({ button: 'right' });
    const command = await receive(() => visitor.press('Plan with'));
    await command.reply(`Try </me friend:${commands.find(({ name }) => name === 'me').id}>`);
    expect(command.targetId).toBe(person('Chloe').id);
    await visitor.press('/me friend', visitor.message('used Plan with'));
    await expect.poll(() => visitor.box.inputValue()).toBe('/me friend ');
  });

  it('searches for several members, and sends them at Done', async () => {
    const { page, visitor, person, post, receive } = await visit();
    await post(row({ type: 5, custom_id: 'who', placeholder: 'Add people', max_values: 25 }));
    await visitor.press('Add people');
    await page.getByRole('searchbox').fill('ines');
    await page.getByRole('option', { name: 'Inês' }).click();
    await page.getByRole('searchbox').fill('pit');
    await page.getByRole('searchbox').press('Enter');
    expect(await page.locator('.scroller').evaluate((list) => list.scrollWidth - list.clientWidth)).toBe(0);
    const choice = await receive(() => visitor.press('Done'));
    await choice.update('Added');
    expect(choice.values).toEqual([person('Inês').id, person('Pita').id]);
  });

  it("starts from a string select's defaults, and stops at its limit", async () => {
    const { page, visitor, post, receive } = await visit();
    await post(row({ type: 3, custom_id: 'days', placeholder: 'Days', max_values: 2, options: DAYS }));
    await visitor.press('Days');
    await page.getByRole('option', { name: 'Sunday' }).click();
    expect(await page.getByRole('option', { name: 'Saturday' }).isDisabled()).toBe(true);
    const choice = await receive(() => visitor.press('Done'));
    await choice.update('Saved');
    expect(choice.values).toEqual(['Friday', 'Sunday']);
  });
});
