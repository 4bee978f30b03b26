import { COLOURS } from '../../src/discord/plumbing/view.ts';
import { SECOND_MS } from '../../src/runtime/clock.ts';
import type { Person } from '../../src/stand-in/driver/person.ts';
import { Server } from '../../src/stand-in/driver/server.ts';
import type { Shown } from '../../src/stand-in/driver/shown.ts';
import type { Rig } from '../in-process.ts';
import { canPlay, EVENING, FEWEST, GAME_MASTER, type Life, WEEKS, weekOf } from './lives.ts';

const TIMES_MENU = 'Times that work';

export interface Scenario {
  when: string;
  button: 'Ask which times work' | 'Send invitations';
  /** Each player ignores one round in five. The game master always answers. */
  silent?: boolean;
}

export interface Round {
  week: number;
  message: Shown;
  /** Who was listed as going and is really free, if the invitation last said that the round is on. */
  present?: number[];
  /** For each message about it, deleted ones included: whom it pinged. */
  pings: string[][];
}

/** Six simulated people on a server of their own, who know the bot only by its messages. */
export class Campaign {
  readonly server: Server;
  readonly lives: Life[];
  readonly people: Person[];
  readonly rounds: Round[] = [];
  readonly #scenario: Scenario;
  readonly #seenIds = new Set<string>();
  readonly #answered = new Set<Round>();

  constructor({ discord }: Rig, lives: Life[], scenario: Scenario) {
    this.lives = lives;
    this.#scenario = scenario;
    this.server = new Server(discord, 'Campaign');
    this.people = lives.map((_, number) => this.server.addMember(`Person ${number}`));
  }

  /** Everyone joins, and one of the players organises: one command and one press. */
  async begin(): Promise<void> {
    const role = this.server.addRole('GM');
    this.people[GAME_MASTER].setRoles([role]);
    for (const [number, person] of this.people.entries())
      await person.run('join', { timezone: this.lives[number].zone, hours: EVENING });
    const [organiser, ...others] = this.people;
    const { when, button } = this.#scenario;
    const options = { what: 'Campaign', with: others, needs: `<@&${role.id}>`, 'at-least': FEWEST, when };
    await organiser.press(await organiser.run('plan', options), button);
  }

  /** Notes new messages. It is called after each post, since a notice may soon be deleted. */
  notePosts(): void {
    for (const post of this.server.general.posts) {
      if (this.#seenIds.has(post.id)) continue;
      this.#seenIds.add(post.id);
      if (post.embeds[0]?.title === 'Campaign')
        this.rounds.push({ week: weekOf(this.lives[0], post.times[0]), message: post, pings: [] });
      // A notice replies to its round. The bot's welcome comes before any.
      const round =
        this.rounds.find(({ message }) => message.id === post.record.replyTo?.id) ?? this.rounds.at(-1);
      round?.pings.push([...post.pinged]);
    }
  }

  /** Notes how each invitation stands while it still takes answers. */
  noteMeetings(): void {
    for (const round of this.rounds.filter(({ message }) => message.buttons.includes('Going'))) {
      const { message } = round;
      const goingIds = message.listed('Going');
      const present = this.people.flatMap(({ id }, number) =>
        goingIds.includes(id) && canPlay(this.lives[number], message.times[0]) ? number : [],
      );
      round.present = message.embeds[0].color === COLOURS.good ? present : undefined;
    }
  }

  get unanswered(): Round[] {
    return this.rounds.filter((round) => round.week < WEEKS && !this.#answered.has(round));
  }

  /** Those whom a round pings answer it truthfully. So does the organiser if they have just sent it, or are down as going. */
  async answer(round: Round): Promise<void> {
    this.#answered.add(round);
    const { message, week, pings } = round;
    const isQuestion = message.buttons.includes('Pick my times');
    for (const [number, person] of this.people.entries()) {
      const life = this.lives[number];
      const knows = pings[0].includes(person.id) || (number === 0 && (week === 0 || !isQuestion));
      if (!knows || (this.#scenario.silent && life.isSilent[week])) continue;
      if (isQuestion) await this.#pickTimes(person, life, message);
      else await person.press(message, canPlay(life, message.times[0]) ? 'Going' : "Can't make it");
    }
  }

  async #pickTimes(person: Person, life: Life, question: Shown): Promise<void> {
    const menu = await person.press(question, 'Pick my times');
    const { options } = menu.selects.find(({ placeholder }) => placeholder === TIMES_MENU);
    const picks = options
      .map(({ value }) => value)
      .filter((value) => canPlay(life, Number(value) * SECOND_MS));
    if (picks.length > 0) await person.choose(menu, TIMES_MENU, picks);
    else await person.press(menu, 'None of these');
  }
}
