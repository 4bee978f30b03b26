// What can be run of a registered slash command.
import { COMMAND, OPTION } from './kinds.ts';
import type { RegisteredCommand } from './model.ts';
import type { CommandOption } from './schemas.ts';

/** A command or subcommand that can be run. */
export interface Runnable {
  /** Such as `calendar link`. */
  name: string;
  description: string;
  /** The description by locale. */
  translations: CommandOption['description_localizations'];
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
    : [
        {
          name,
          description: part.description,
          translations: part.description_localizations,
          options,
          command,
        },
      ];
}

/** The name that a client in this locale shows for an entry of a member's menu. */
export function nameInLocale(command: RegisteredCommand, locale: string): string {
  return ('name_localizations' in command && command.name_localizations?.[locale]) || command.name;
}

/** A runnable as a client in this locale shows it. */
export function inLocale(
  { name, description, translations, options }: Runnable,
  locale: string,
): Pick<Runnable, 'name' | 'description' | 'options'> {
  return {
    name,
    description: translations?.[locale] ?? description,
    options: options.map(({ description_localizations: descriptions, ...option }) => ({
      ...option,
      description: descriptions?.[locale] ?? option.description,
      choices: option.choices?.map((choice) => ({
        name: choice.name_localizations?.[locale] ?? choice.name,
        value: choice.value,
      })),
    })),
  };
}
