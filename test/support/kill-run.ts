// Kills the real bot at seeded random moments, and counts what was lost or doubled. Used by a test and a benchmark.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from '../../src/playground/sample/random.ts';
import { DAY_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { MovableClock } from '../../src/runtime/movable-clock.ts';
import { StandIn } from '../../src/stand-in/discord/stand-in.ts';
import type { Person } from '../../src/stand-in/driver/person.ts';
import { Server } from '../../src/stand-in/driver/server.ts';
import type { Shown } from '../../src/stand-in/driver/shown.ts';
import { BotProcess } from './bot-process.ts';
import { shiftedDate } from './shifted-date.ts';

const PATIENCE_MS = 30_000;
const RSVPS = ['Going', 'Going', 'Maybe', "Can't make it"];
const TIMES_MENU = 'Times that work';

/** A round is a plan (planning, sending, answering, reminding) and a question (asking, picking, settling). */
export const KILLS_PER_ROUND = 7;

export async function killRun({ rounds, seed, built }: { rounds: number; seed: number; built?: boolean }) {
  const clock = new MovableClock(Date.parse('2027-03-01T09:00Z'));
  const discord = await StandIn.start({ clock });
  const folder = await mkdtemp(join(tmpdir(), 'convene-kills-'));
  const run = new KillRun(clock, discord, new Random(seed), { folder, built });
  try {
    await run.begin();
    for (let round = 0; round < rounds; round++) {
      await run.onePlan(round);
      await run.oneQuestion(round);
    }
    return { ...run.tally, violations: discord.violations };
  } finally {
    await run.end();
    await discord.stop();
    await rm(folder, { recursive: true, force: true });
  }
}

interface Picker {
  guest: Person;
  menu: Shown;
  picks: string[];
}

class KillRun {
  readonly tally = {
    kills: 0,
    /** Kills between a request reaching Discord and its answer reaching the bot. */
    killsMidRequest: 0,
    confirmedAnswers: 0,
    lostAnswers: 0,
    missingInvitations: 0,
    doubledInvitations: 0,
    missingReminders: 0,
    doubledReminders: 0,
    doubledOffers: 0,
    confirmedPicks: 0,
    lostPicks: 0,
    missingQuestions: 0,
    doubledQuestions: 0,
    /** The notice that a question "is set for" a time. */
    missingNotices: 0,
    doubledNotices: 0,
  };
  readonly #clock: MovableClock;
  readonly #discord: StandIn;
  readonly #random: Random;
  readonly #where: { folder: string; built?: boolean };
  readonly #server: Server;
  readonly #people: Person[];
  readonly #unjoined: Person[];
  #bot: BotProcess;

  constructor(
    clock: MovableClock,
    discord: StandIn,
    random: Random,
    where: { folder: string; built?: boolean },
  ) {
    this.#clock = clock;
    this.#discord = discord;
    this.#random = random;
    this.#where = where;
    this.#server = new Server(discord, 'Kills');
    this.#people = Array.from({ length: 9 }, (_, index) => this.#server.addMember(`Member ${index}`));
    this.#unjoined = ['Guest 0', 'Guest 1'].map((name) => this.#server.addMember(name));
  }

  async begin() {
    await this.#spawn().ready(this.#discord, [0]);
    const [organiser, ...friends] = this.#people;
    for (const person of this.#people)
      await person.run('join', { timezone: 'UTC', hours: 'daily 08:00-23:00' });
    for (const friend of friends) await organiser.run('me friend', { member: friend });
  }

  end() {
    return this.#bot?.kill();
  }

  async onePlan(number: number) {
    const { tally } = this;
    const room = this.#server.addChannel(`plan-${number}`);
    const organiser = this.#people[0].in(room);
    const start = (Math.floor(this.#clock.now() / DAY_MS) + 1) * DAY_MS + 19 * 60 * MINUTE_MS;
    const ask = () =>
      organiser.run('plan', { what: 'Games', people: 5, when: new Date(start).toISOString() });
    const posts = (pattern: RegExp) => room.posts.filter(({ content }) => pattern.test(content));

    await this.#killDuring(ask);
    const preview = await ask();
    const sendId = preview.record.components[0].components[0].custom_id;
    await this.#killDuring(() => organiser.use(preview, sendId));
    // An organiser who saw no confirmation presses again.
    if (!preview.text.includes('has been sent')) await organiser.use(preview, sendId);
    const invitations = () => room.posts.filter(({ embeds }) => embeds.length > 0);
    if (!(await eventually(() => invitations().length > 0))) return void tally.missingInvitations++;

    await this.#answer(invitations()[0]);

    await this.#bot.stop();
    this.#clock.advance(start - 50 * MINUTE_MS - this.#clock.now());
    this.#spawn();
    await eventually(() => this.#discord.gateway.shardIds.length > 0, 1);
    await this.#killDuring(async () => {});
    if (!(await eventually(() => posts(/Reminder/).length > 0))) tally.missingReminders++;
    await this.#finishWork();

    const offered = posts(/seat has opened/).flatMap(({ pinged }) => pinged);
    tally.doubledOffers += offered.length - new Set(offered).size;
    tally.doubledInvitations += invitations().length - 1;
    tally.doubledReminders += Math.max(0, posts(/Reminder/).length - 1);
  }

  /** An answer counts as confirmed once its owner was told so, or the invitation showed it. */
  async #answer(invitation: Shown) {
    const guests = this.#people.filter(({ id }) => invitation.listed('Not answered').includes(id));
    const answers = guests.map((guest) => ({
      guest,
      label: RSVPS[this.#random.below(RSVPS.length)],
      confirmed: false,
    }));
    const isShown = ({ guest, label }) => invitation.listed(label).includes(guest.id);
    const delays = answers.map(() => this.#random.below(60));
    const act = () =>
      Promise.all(
        answers.map(async (answer, index) => {
          await sleep(delays[index]);
          if (index === 0 && answer.label !== 'Maybe')
            return answer.guest.react(invitation, answer.label === 'Going' ? '✅' : '❌');
          answer.confirmed = /^(You are|Noted)/.test(
            (await answer.guest.press(invitation, answer.label)).text,
          );
        }),
      );
    await this.#killDuring(act, () => {
      for (const answer of answers) answer.confirmed ||= isShown(answer);
    });
    const confirmed = answers.filter((answer) => answer.confirmed);
    // This has the invitation drawn afresh from the store, which is where the answers must be.
    for (const label of ['Maybe', 'Going']) await this.#people[0].press(invitation, label);
    await eventually(
      () => confirmed.every(isShown) && invitation.listed('Going').includes(this.#people[0].id),
    );
    this.tally.confirmedAnswers += confirmed.length;
    this.tally.lostAnswers += confirmed.filter((answer) => !isShown(answer)).length;
  }

  /** Two of its four guests have not joined. Each picks one time that all share, and two others. */
  async oneQuestion(number: number) {
    const { tally } = this;
    const room = this.#server.addChannel(`question-${number}`);
    const organiser = this.#people[0].in(room);
    const guests = this.#random.some([...this.#people.slice(1, 3), ...this.#unjoined], 4);
    const preview = await organiser.run('plan', { what: 'Lunch', with: guests });
    const askId = preview.record.components
      .flatMap((row) => row.components)
      .find(({ label }) => label === 'Ask which times work').custom_id;
    await this.#killDuring(() => organiser.use(preview, askId));
    if (!preview.text.includes('I have asked')) await organiser.use(preview, askId);
    const questions = () => room.posts.filter(({ embeds }) => embeds.length > 0);
    if (!(await eventually(() => questions().length > 0))) return void tally.missingQuestions++;
    const [question] = questions();

    const menus = await Promise.all(guests.map((guest) => guest.press(question, 'Pick my times')));
    const offered = timesIn(menus[0]).map(({ value }) => value);
    const [shared] = this.#random.some(offered, 1);
    const pickers = guests.map((guest, index) => ({
      guest,
      menu: menus[index],
      picks: [...new Set([shared, ...this.#random.some(offered, 2)])].sort(),
    }));
    await this.#pick(question, pickers.slice(0, -1));
    await this.#pickLast(question, pickers.at(-1));

    const notices = () => room.posts.filter(({ content }) => content.includes('is set for'));
    if (!(await eventually(() => notices().length > 0))) tally.missingNotices++;
    await this.#finishWork();
    tally.doubledQuestions += questions().length - 1;
    tally.doubledNotices += Math.max(0, notices().length - 1);
  }

  /** A pick that was confirmed must be ticked in a fresh menu. Anyone else picks again. */
  async #pick(question: Shown, pickers: Picker[]) {
    const confirmed = await this.#killDuringPicks(question, pickers);
    for (const picker of pickers) {
      const menu = await picker.guest.press(question, 'Pick my times');
      const ticked = timesIn(menu).flatMap((option) => (option.default ? option.value : []));
      const isKept = ticked.join() === picker.picks.join();
      if (confirmed.includes(picker) && !isKept) this.tally.lostPicks++;
      if (!isKept) await picker.guest.choose(menu, TIMES_MENU, picker.picks);
    }
  }

  /** The last pick settles the question. Once it is confirmed, the bot must do the rest unprompted. */
  async #pickLast(question: Shown, picker: Picker) {
    const confirmed = await this.#killDuringPicks(question, [picker]);
    if (confirmed.length === 0) await picker.guest.choose(picker.menu, TIMES_MENU, picker.picks);
    if (!(await eventually(() => question.listed('Going').length === 5))) this.tally.lostPicks++;
  }

  /** Gives those whose picks were confirmed: they were told so, or the question showed it. */
  async #killDuringPicks(question: Shown, pickers: Picker[]) {
    const delays = pickers.map(() => this.#random.below(60));
    const act = () =>
      Promise.all(
        pickers.map(async ({ guest, menu, picks }, index) => {
          await sleep(delays[index]);
          await guest.choose(menu, TIMES_MENU, picks);
        }),
      );
    let confirmed: Picker[] = [];
    const atDeath = () => {
      const shown = [...question.listed('Answered'), ...question.listed('Going')];
      confirmed = pickers.filter(
        ({ guest, menu }) => /Saved|is settled/.test(menu.text) || shown.includes(guest.id),
      );
    };
    // Picking and settling make more requests than the other steps, and the notice comes late among them.
    await this.#killDuring(act, atDeath, 7);
    this.tally.confirmedPicks += confirmed.length;
    return confirmed;
  }

  /** Kills after a random delay or at a random request, and restarts once Discord has forgotten every nonce. */
  async #killDuring(act: () => Promise<unknown>, atDeath = () => {}, amongRequests = 4) {
    const { faults } = this.#discord;
    const [mode, delayMs] = [this.#random.below(3), this.#random.below(150)];
    let requestsLeft = this.#random.below(amongRequests);
    const bot = this.#bot;
    const atRequest = async () => {
      if (requestsLeft-- !== 0) return undefined;
      this.tally.killsMidRequest++;
      await bot.kill();
      return { status: 'reset' } as const;
    };
    if (mode === 1) faults.onRequest = atRequest;
    if (mode === 2) faults.afterRequest = atRequest;
    // Whatever the kill cuts off is never answered.
    act().catch(() => {});
    await Promise.race([bot.exited, sleep(mode === 0 ? delayMs : 500 + delayMs)]);
    await bot.kill();
    faults.clear();
    await this.#discord.settle();
    atDeath();
    this.tally.kills++;
    this.#clock.advance(10 * MINUTE_MS);
    await this.#spawn().ready(this.#discord, [0]);
  }

  /** SIGTERM lets the bot finish whatever it had begun, a second copy of a message included. */
  async #finishWork() {
    await this.#bot.stop();
    await this.#spawn().ready(this.#discord, [0]);
  }

  #spawn() {
    const env = {
      ...this.#discord.env,
      DATABASE_URL: `sqlite://${join(this.#where.folder, 'convene.db')}`,
      ...shiftedDate(this.#clock),
    };
    this.#bot = new BotProcess(env, { built: this.#where.built });
    return this.#bot;
  }
}

function timesIn(menu: Shown) {
  return menu.selects.find(({ placeholder }) => placeholder === TIMES_MENU).options;
}

async function eventually(holds: () => boolean, everyMs = 20): Promise<boolean> {
  const giveUpAt = performance.now() + PATIENCE_MS;
  while (!holds() && performance.now() < giveUpAt) await sleep(everyMs);
  return holds();
}
