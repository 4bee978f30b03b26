import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type Locator, type Page } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 390, height: 700 };

export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('There is no chromium on PATH. On Debian: apt-get install chromium');
  return chromium.launch({ executablePath });
}

/** The playground's page, in a visitor's words. */
export class Visitor {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  get box(): Locator {
    return this.page.getByRole('textbox', { name: 'Message' });
  }

  /** The newest message that holds this text. */
  message(text: string | RegExp): Locator {
    return this.page.locator('.message').filter({ hasText: text }).last();
  }

  /** The names under one of an invitation's headings. */
  async listed(message: Locator, heading: string): Promise<string[]> {
    const mentions = await message
      .locator('.field', { hasText: `${heading} (` })
      .locator('.mention')
      .allTextContents();
    return mentions.map((mention) => mention.slice(1));
  }

  async send(text: string): Promise<void> {
    await this.box.fill(text);
    await this.press('Send');
  }

  /** Presses the newest button with this label. */
  press(label: string, within: Locator | Page = this.page): Promise<void> {
    return within.getByRole('button', { name: label, exact: true }).last().click();
  }

  /** Ticks the options at these places in the newest menu with this placeholder, and closes it. */
  async pick(placeholder: string, places: number[]): Promise<void> {
    await this.press(placeholder);
    for (const place of places) await this.page.locator('[role=option]').nth(place).click();
    await this.press('Done');
  }

  /** Answers a question as this guest, with the times at these places in the menu. */
  async answerAs(guest: string, places: number[]): Promise<void> {
    await this.become(guest);
    await this.press('Pick my times');
    // An earlier menu with the same placeholder may still be showing.
    await this.message('Pick all that do').waitFor();
    await this.pick('Times that work', places);
    await this.message(/Saved|is settled/).waitFor();
  }

  async become(name: string): Promise<void> {
    await this.#pressInMemberList(`Switch to ${name}`);
    await this.page.getByPlaceholder(`as ${name},`).waitFor();
  }

  /** Opens what Discord shows on right-clicking a member. */
  openMenu(name: string): Promise<void> {
    return this.#pressInMemberList(`Menu for ${name}`);
  }

  async #pressInMemberList(label: string): Promise<void> {
    // Until the page has loaded, the list would look closed even if it is about to show.
    await this.page.locator('aside').waitFor({ state: 'attached' });
    if (!(await this.page.locator('aside').isVisible())) await this.press('Guide and members');
    await this.press(label, this.page.locator('aside'));
  }
}
