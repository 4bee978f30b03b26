import { setTimeout as sleep } from 'node:timers/promises';
import {
  type APIInteraction,
  type AutocompleteInteraction,
  type Client,
  type Interaction,
  InteractionType,
} from 'discord.js';
import QuickLRU from 'quick-lru';
import type { Metrics } from '../../operations/metrics.ts';
import type { Clock } from '../../runtime/clock.ts';
import type { Foreground } from '../../runtime/foreground.ts';
import { KeyedQueue } from '../../runtime/keyed-queue.ts';
import type { Log } from '../../runtime/log.ts';
import { orLate } from '../../runtime/or-late.ts';
import { RateLimit } from '../../runtime/rate-limit.ts';
import type { Running } from '../../runtime/repeat.ts';
import type { Text } from '../../text/catalogue.ts';
import { type Catalogue, english } from '../../text/catalogue.ts';
import { Refusal, refusal } from '../../text/refusal.ts';
import { Crowds, type Turn } from './crowds.ts';
import { failureView, lostReplyView } from './failures.ts';
import { withoutDigest } from './form-ids.ts';
import type { Command, Control, Reply, UserCommand } from './handlers.ts';
import { Presses } from './presses.ts';
import { dropPublicWords, RawDeferrals } from './raw-presses.ts';
import { type Answerable, clicked, defer, followUp, show } from './respond.ts';
import { MOST_OPTIONS, type View } from './view.ts';
import { withWorkingSign } from './working-sign.ts';

/** An answer that is ready this soon is sent as the acknowledgement itself, which saves a request. */
const DEFER_AFTER_MS = 30;
/** For a press that waits for Discord, counted from the press. Discord shows the control as busy meanwhile. */
const DEFER_PRESS_AFTER_MS = 1000;
/** A deferral takes a few turns of the event loop to leave, and slow work would hold each of them up. */
const HEAD_START_MS = 2;
/** For what cannot be deferred, modals and suggestions: as late as is safe within Discord's three seconds. */
const LAST_MOMENT_MS = 2000;
/** Discord may deliver an interaction twice. At least this many recent ones are remembered. */
const REMEMBERED = 5000;

interface Route {
  name: string;
  isSlow?: boolean;
  opensModal?: boolean;
  waitsForDiscord?: boolean;
  run(): Promise<Reply>;
}

interface Arrival {
  /** By `performance.now()`. */
  receivedAt: number;
  turn: Turn | undefined;
}

export interface RouterDeps {
  client: Pick<Client, 'rest'>;
  clock: Clock;
  log: Log;
  metrics: Pick<Metrics, 'interaction'>;
  catalogue: Catalogue;
  foreground: Foreground;
}

export interface Handlers<Deps> {
  commands: readonly Command<Deps>[];
  userCommands: readonly UserCommand<Deps>[];
  controls: readonly Control<Deps>[];
  /** What a member has yet to be told or asked in private. It follows the reply to their next command or press. */
  takeNews(deps: Deps, t: Text, interaction: Answerable): Promise<View[]>;
}

/** Hands each interaction to its command or control, and sees that it is answered in time whatever happens. */
export class Router<Deps extends RouterDeps> implements Running {
  readonly #deps: Deps;
  readonly #commands: Map<string, Command<Deps>>;
  readonly #userCommands: Map<string, UserCommand<Deps>>;
  readonly #controls: Map<string, Control<Deps>>;
  readonly #takeNews: Handlers<Deps>['takeNews'];
  readonly #perMember: RateLimit;
  readonly #seen = new QuickLRU<string, true>({ maxSize: REMEMBERED });
  #stopping = false;
  readonly #turns = new KeyedQueue();
  readonly #presses = new Presses();
  readonly #crowds = new Crowds();
  readonly #deferrals: RawDeferrals;
  readonly #underWay = new KeyedQueue();

  constructor(deps: Deps, { commands, userCommands, controls, takeNews }: Handlers<Deps>) {
    this.#deps = deps;
    this.#deferrals = new RawDeferrals(deps.client.rest);
    this.#takeNews = takeNews;
    this.#commands = new Map(commands.map((command) => [command.define(english).toJSON().name, command]));
    this.#userCommands = new Map(
      userCommands.map((command) => [command.define(english).toJSON().name, command]),
    );
    this.#controls = new Map(controls.map((control) => [control.name, control]));
    this.#perMember = new RateLimit(deps.clock, { burst: 100, intervalMs: 500 });
  }

  /** Takes an interaction as it came from the gateway. `build` has discord.js make its object. */
  receive(packet: APIInteraction, build: () => Interaction | undefined): void {
    if (this.#seen.has(packet.id)) return;
    this.#seen.set(packet.id, true);
    const receivedAt = performance.now();
    this.#underWay
      .run(packet.id, async () => {
        const turn = await this.#turnFor(packet);
        try {
          await this.#handle(build(), { receivedAt, turn });
        } finally {
          turn?.end();
        }
      })
      .catch((err: unknown) => this.#deps.log.warn({ err }, 'could not answer an interaction'));
  }

  /** Finishes what it has begun, and asks anyone who comes later to try again. */
  stop(): Promise<void> {
    this.#stopping = true;
    return this.#underWay.drained();
  }

  /** Only the presses that many people can make at once wait in line. */
  #turnFor(packet: APIInteraction): Promise<Turn> | undefined {
    if (packet.type !== InteractionType.MessageComponent) return undefined;
    const [name = '', ...args] = packet.data.custom_id.split(':');
    if (!this.#controls.get(name)?.waitsForDiscord?.(args)) return undefined;
    dropPublicWords(packet);
    return this.#crowds.waitForTurn(packet.guild_id ?? packet.message.channel_id, () =>
      this.#deferrals.defer(packet),
    );
  }

  async #handle(interaction: Interaction | undefined, arrival: Arrival): Promise<void> {
    if (!interaction || interaction.isMessageContextMenuCommand() || interaction.isPrimaryEntryPointCommand())
      return;
    await (interaction.isAutocomplete() ? this.#suggest(interaction) : this.#answer(interaction, arrival));
  }

  async #suggest(interaction: AutocompleteInteraction): Promise<void> {
    const choices = this.#commands
      .get(interaction.commandName)
      ?.autocomplete?.(interaction, this.#deps, this.#deps.catalogue.textFor(interaction.locale))
      .catch((err: unknown) => this.#deps.log.warn({ err }, 'could not make suggestions'));
    await interaction.respond((await orLate(choices, LAST_MOMENT_MS))?.slice(0, MOST_OPTIONS) ?? []);
  }

  async #answer(interaction: Answerable, { receivedAt, turn }: Arrival): Promise<void> {
    const { clock, log, metrics, catalogue } = this.#deps;
    const t = catalogue.textFor(interaction.locale);
    const route = this.#route(interaction, t);
    let outcome: 'ok' | 'refused' | 'failed' = 'ok';
    const click = interaction.isMessageComponent() && clicked(interaction) ? interaction : undefined;
    const isAlone = click && !this.#presses.isBusy(click);
    const run = (): Promise<Reply> => this.#run(interaction, route).finally(turn?.end);
    const pending = (click ? this.#presses.answer(click, route, run) : run()).catch(
      (error: unknown): Reply => {
        outcome = error instanceof Refusal ? 'refused' : 'failed';
        return { reply: failureView(t, error, log) };
      },
    );

    const patienceMs = turn?.deferral ? 0 : patienceFor(route, clock.now() - interaction.createdTimestamp);
    const early = patienceMs > 0 && (await orLate(pending, patienceMs));
    const acknowledgeMs = turn?.deferral ? 0 : performance.now() - receivedAt;
    if (!early) {
      await (turn?.deferral ?? defer(interaction));
      interaction.deferred = true;
    }
    const answer = await (isAlone && !early ? withWorkingSign(t, click, pending, acknowledgeMs) : pending);
    try {
      await show(t, interaction, answer);
    } catch (error) {
      const hasWorked = outcome === 'ok';
      outcome = 'failed';
      if (!hasWorked) return await show(t, interaction, answer);
      const explain = 'modal' in answer ? failureView : lostReplyView;
      return await show(t, interaction, { reply: explain(t, error, log) });
    } finally {
      metrics.interaction(route.name, outcome, acknowledgeMs, performance.now() - receivedAt);
    }
    if ('modal' in answer) return;
    for (const view of answer.followUps ?? []) await followUp(t, interaction, view);
    if (outcome !== 'ok') return;
    for (const view of await this.#takeNews(this.#deps, t, interaction)) await followUp(t, interaction, view);
  }

  async #run(interaction: Answerable, route: Route): Promise<Reply> {
    if (this.#stopping) throw refusal('refused-restarting');
    if (this.#perMember.take(interaction.user.id) > 0) throw refusal('refused-too-fast');
    if (!route.isSlow || route.waitsForDiscord) return route.run();
    return this.#deps.foreground.run(() => sleep(HEAD_START_MS).then(() => route.run()));
  }

  #route(interaction: Answerable, t: Text): Route {
    const deps = this.#deps;
    if (interaction.isChatInputCommand()) {
      const command = this.#commands.get(interaction.commandName);
      if (!command) return UNKNOWN;
      const opensModal = command.opensModal?.(interaction);
      return {
        name: `/${interaction.commandName}`,
        isSlow: command.isSlow,
        opensModal,
        run: () => command.run(interaction, deps, t),
      };
    }
    if (interaction.isUserContextMenuCommand()) {
      const command = this.#userCommands.get(interaction.commandName);
      if (!command) return UNKNOWN;
      return {
        name: interaction.commandName,
        opensModal: command.opensModal,
        run: () => command.run(interaction, deps, t),
      };
    }
    const id = interaction.isModalSubmit() ? withoutDigest(interaction.customId) : interaction.customId;
    const [name = '', ...args] = id.split(':');
    const control = this.#controls.get(name);
    if (!control) return UNKNOWN;
    const turn = control.inTurnBy?.(args, interaction.user.id);
    const now = (): Promise<Reply> => control.run(interaction, args, deps, t);
    const run = turn === undefined ? now : () => this.#turns.run(`${name}:${turn}`, now);
    const { isSlow, opensModal } = control;
    return { name, isSlow, opensModal, waitsForDiscord: control.waitsForDiscord?.(args), run };
  }
}

/** How long to wait for the reply before deferring. One that came late has less time, and a wrong clock gives no more. */
function patienceFor({ isSlow, opensModal, waitsForDiscord }: Route, ageMs: number): number {
  if (opensModal) return LAST_MOMENT_MS;
  if (waitsForDiscord) return DEFER_PRESS_AFTER_MS - Math.max(0, ageMs);
  return isSlow ? 0 : DEFER_AFTER_MS;
}

const UNKNOWN: Route = {
  name: 'unknown',
  run: () => Promise.reject(refusal('refused-unknown-command')),
};
