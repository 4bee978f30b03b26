// What Discord's own client lets a member send as a command.

import { InputError } from '../../runtime/input-error.ts';
import { quoted } from '../../runtime/strings.ts';
import { type Runnable, runnablesOf } from '../discord/commands.ts';
import { COMMAND, OPTION } from '../discord/kinds.ts';
import type { Channel, RegisteredCommand, User } from '../discord/model.ts';
import { channelPermissions } from '../discord/permissions.ts';
import type { Platform } from '../discord/platform.ts';
import type { CommandOption } from '../discord/schemas.ts';
import { type Given, Resolved } from './resolved.ts';

/** A list of members in a text option is typed as their mentions. */
export type GivenOptions = Record<string, Given | Given[] | undefined>;

function offered(platform: Platform, user: User, channel: Channel): RegisteredCommand[] {
  const held = channelPermissions(channel, user);
  const { guild } = channel;
  if (guild && !platform.hasBot(guild) && !guild.hasCommandsOnly) return [];
  return platform.commands
    .filter(({ guild_id: id, contexts }) =>
      id ? id === guild?.id : (contexts?.includes(guild ? 0 : 1) ?? true),
    )
    .filter(({ default_member_permissions: needed }) => !guild || (BigInt(needed ?? 0) & ~held) === 0n);
}

/** What the command picker offers this person in this channel. */
export function runnables(platform: Platform, user: User, channel: Channel): Runnable[] {
  return offered(platform, user, channel).flatMap(runnablesOf);
}

/** What right-clicking a member offers this person in this channel. */
export function userCommands(platform: Platform, user: User, channel: Channel): RegisteredCommand[] {
  return offered(platform, user, channel).filter(({ type }) => type === COMMAND.user);
}

function inRange(option: CommandOption, size: number, least: number, most: number, unit = ''): void {
  if (size < least) throw new InputError(`\`${option.name}\` must be at least ${least}${unit}.`);
  if (size > most) throw new InputError(`\`${option.name}\` must be at most ${most}${unit}.`);
}

function readValue(
  option: CommandOption,
  given: Given | Given[],
  resolved: Resolved,
): string | number | boolean {
  const one = Array.isArray(given) ? given.join(' ') : given;
  if (option.choices?.length) {
    const choice = option.choices.find(({ name, value }) => name === one || String(value) === String(one));
    if (!choice)
      throw new InputError(`${quoted(String(one))} is not one of the choices for \`${option.name}\`.`);
    return choice.value;
  }
  switch (option.type) {
    case OPTION.string: {
      const text = String(one).trim();
      inRange(option, text.length, option.min_length ?? 1, option.max_length ?? 6000, ' characters long');
      resolved.mentionsIn(text);
      return text;
    }
    case OPTION.integer:
    case OPTION.number: {
      const value = Number(one);
      const whole = option.type === OPTION.integer;
      if (!(whole ? Number.isSafeInteger(value) : Number.isFinite(value))) {
        throw new InputError(`\`${option.name}\` takes a ${whole ? 'whole ' : ''}number.`);
      }
      inRange(option, value, option.min_value ?? value, option.max_value ?? value);
      return value;
    }
    case OPTION.boolean:
      if (!/^(true|false)$/i.test(String(one)))
        throw new InputError(`\`${option.name}\` takes True or False.`);
      return String(one).toLowerCase() === 'true';
    case OPTION.attachment:
      return resolved.upload(one);
    case OPTION.channel:
      return resolved.pick(one, ['channel'], option.channel_types);
    case OPTION.mentionable:
      return resolved.pick(one, ['user', 'role']);
    default:
      return resolved.pick(one, [option.type === OPTION.role ? 'role' : 'user']);
  }
}

interface Typed {
  name: string;
  given: GivenOptions;
  /** The option being completed. It is sent as typed, and required options may still be missing. */
  focused?: string;
}

/** The `data` of a command or autocomplete interaction. Throws `InputError` where the client would not send it. */
export function commandData(platform: Platform, user: User, channel: Channel, typed: Typed): object {
  const { name, given, focused } = typed;
  const runnable = runnables(platform, user, channel).find((one) => one.name === name);
  if (!runnable) throw new InputError(`${user.name} has no command ${quoted(`/${name}`)} here.`);
  const unknown = Object.keys(given).find((key) => !runnable.options.some((option) => option.name === key));
  if (unknown) throw new InputError(`\`/${name}\` has no option ${quoted(unknown)}.`);

  const resolved = new Resolved(platform, channel, user);
  let options: object[] = runnable.options.flatMap((option): object[] => {
    const value = given[option.name];
    const named = { name: option.name, type: option.type };
    if (option.name === focused) {
      if (!option.autocomplete) throw new InputError(`\`${focused}\` has no autocomplete.`);
      return [{ ...named, value: String(value ?? ''), focused: true }];
    }
    if (value !== undefined) return [{ ...named, value: readValue(option, value, resolved) }];
    if (option.required && !focused) throw new InputError(`\`${option.name}\` is required.`);
    return [];
  });
  for (const [depth, part] of name.split(' ').slice(1).reverse().entries()) {
    options = [{ name: part, type: depth === 0 ? OPTION.subcommand : OPTION.group, options }];
  }
  const { command } = runnable;
  return {
    id: command.id,
    name: command.name,
    type: command.type,
    guild_id: command.guild_id,
    options,
    resolved: resolved.payload,
  };
}

/** The `data` of a user command's interaction. */
export function userCommandData(
  platform: Platform,
  user: User,
  channel: Channel,
  { name, targetId }: { name: string; targetId: string },
): object {
  const command = userCommands(platform, user, channel).find((one) => one.name === name);
  if (!command) throw new InputError(`${user.name} has no user command ${quoted(name)} here.`);
  const resolved = new Resolved(platform, channel, user);
  return {
    id: command.id,
    name,
    type: command.type,
    guild_id: command.guild_id,
    target_id: resolved.pick(targetId, ['user']),
    resolved: resolved.payload,
  };
}
