import { InputError } from '../../runtime/input-error.ts';
import { idsIn } from '../../stand-in/discord/compose.ts';
import { canSee } from '../../stand-in/discord/permissions.ts';
import type { Person } from '../../stand-in/driver/person.ts';
import type { Given } from '../../stand-in/driver/resolved.ts';
import { Room } from '../../stand-in/driver/room.ts';
import { type BotReply, Shown } from '../../stand-in/driver/shown.ts';
import { stageClubNight } from '../club-night.ts';
import { skipToNextRound } from '../next-round.ts';
import { sampleCalendar } from '../sample/calendar.ts';
import { Random } from '../sample/random.ts';
import type { Sandbox } from '../sandbox.ts';
import type { Action, Result, Value, Viewpoint } from './protocol.ts';

/** Somebody whom the visitor can be. */
export interface Persona {
  person: Person;
  group: string;
  zone?: string;
  lastActedAt: number;
}

/** Carries out the page's actions in the sandbox, as the member whom the page names. */
export class Visit {
  readonly sandbox: Sandbox;
  readonly personas: Persona[];
  readonly sampleFeedUrl: string;
  /** Dismissing only hides an ephemeral message: the bot can still edit it. */
  readonly dismissedIds = new Set<string>();
  /** The form that each member has open. */
  readonly #forms = new Map<string, BotReply>();

  constructor(sandbox: Sandbox) {
    const { community, feeds, clock } = sandbox;
    const lastActedAt = clock.now();
    this.sandbox = sandbox;
    this.personas = [
      ...community.residents.map(({ person, club, zone }) => ({ person, group: club, zone, lastActedAt })),
      { person: community.server.addMember('Newcomer'), group: 'New here', lastActedAt },
    ];
    this.sampleFeedUrl = feeds.serve('sample', sampleCalendar(new Random(1), 'Europe/London', clock.now()));
  }

  /** Whoever cannot see the channel asked for is shown #general. */
  locate({ memberId, channelId }: Viewpoint): { persona: Persona; room: Room } {
    const { discord, community } = this.sandbox;
    const persona = this.personas.find(({ person }) => person.id === memberId) ?? this.personas[0];
    if (!persona) throw new Error('The community is empty');
    const channel = discord.platform.channels.get(channelId ?? '');
    const isOpen = channel && canSee(channel, persona.person.user);
    return { persona, room: isOpen ? new Room(discord.platform, channel) : community.server.general };
  }

  async act(viewpoint: Viewpoint, action: Action): Promise<Result> {
    const { clock, community, discord } = this.sandbox;
    const { persona, room } = this.locate(viewpoint);
    const person = persona.person.in(room);
    if (action.kind !== 'advance' && action.kind !== 'speak') persona.lastActedAt = clock.now();

    switch (action.kind) {
      case 'run':
        return this.#show(person, await person.run(action.command, mapValues(action.options, toGiven)));
      case 'runOn':
        return this.#show(person, await person.runOn(action.command, { id: action.targetId }));
      case 'complete': {
        const { command, focused, options } = action;
        return { choices: await person.autocomplete(command, focused, options[focused] ?? '', options) };
      }
      case 'press':
        return this.#show(person, await person.press(this.#message(room, action.messageId), action.customId));
      case 'choose': {
        const message = this.#message(room, action.messageId);
        return this.#show(person, await person.choose(message, action.customId, action.values));
      }
      case 'submit': {
        const form = this.#forms.get(person.id);
        if (form?.id !== action.formId) throw new InputError('That form is no longer open.');
        const values = mapValues(action.values, (picked) => picked.map(toGiven));
        return this.#show(person, await person.submit(form, values));
      }
      case 'say':
        person.say({
          text: action.text,
          mentions: idsIn(action.text, /<@(\d+)>/g).map((id) => ({ id })),
          replyTo: action.replyToId ? this.#message(room, action.replyToId) : undefined,
        });
        return {};
      case 'react':
        person[action.on ? 'react' : 'unreact'](this.#message(room, action.messageId), action.emoji);
        return {};
      case 'dismiss':
        this.dismissedIds.add(action.messageId);
        discord.platform.emit('change');
        return {};
      case 'speak':
        for (const each of this.personas) each.person.user.locale = action.locale;
        community.server.setLocale(action.locale);
        discord.platform.emit('change');
        return {};
      case 'club-night':
        await stageClubNight(this.sandbox);
        return {};
      case 'next-round':
        await skipToNextRound(this.sandbox);
        discord.platform.emit('change');
        return {};
      case 'advance':
        await discord.idle();
        clock.advance(action.byMs);
        discord.platform.emit('change');
        return {};
    }
  }

  #message(room: Room, id: string): Shown {
    const message = room.record.messages.find((one) => one.id === id);
    if (!message) throw new InputError('That message is gone.');
    return new Shown(this.sandbox.discord.platform, message);
  }

  /** Messages reach the page with the rest of the screen. Only a form comes back with the action. */
  #show(person: Person, answer: BotReply): Result {
    if (!answer.modal) return {};
    this.#forms.set(person.id, answer);
    return { form: { id: answer.id, modal: answer.modal } };
  }
}

function toGiven(value: Value): Given {
  return typeof value === 'object' ? { name: value.name, data: Buffer.from(value.base64, 'base64') } : value;
}

function mapValues<From, To>(record: Record<string, From>, map: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}
