// What can be run of a registered slash command.
import { COMMAND, OPTION } from './kinds.ts';
import type { RegisteredCommand } from './model.ts';
import type { CommandOption } from './schemas.ts';

/** A command or subcommand that can be run. */
export interface Runnable {
  /** Such as `calendar link`. */
  name: string;
  description: string;
  options: CommandOption[];
  command: RegisteredCommand;
}

/** A command with subcommands cannot be run bare, and a user command cannot be typed. */
export function runnablesOf(command: RegisteredCommand): Runnable[] {
  return command.type === COMMAND.slash ? leaves(command, command, command.name) : [];
}

function leaves(
  command: RegisteredCommand,
  part: RegisteredCommand | CommandOption,
  name: string,
): Runnable[] {
  const options = part.options ?? [];
  return options.some(({ type }) => type <= OPTION.group)
    ? options.flatMap((child) => leaves(command, child, `${name} ${child.name}`))
    : [{ name, description: part.description, options, command }];
}
