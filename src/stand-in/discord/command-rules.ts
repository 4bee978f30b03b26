// Discord's rules for a set of commands, beyond the shapes in schemas.ts.
import { demand } from './api-error.ts';
import { COMMAND, OPTION } from './kinds.ts';
import { distinct } from './rules.ts';
import type { Command, CommandOption } from './schemas.ts';

function checkOptions(options: readonly CommandOption[], parentType: number): void {
  const nested = options.filter(({ type }) => type <= OPTION.group);
  demand(distinct(options.map(({ name }) => name)), 'an option name is repeated');
  demand(nested.length === 0 || nested.length === options.length, 'subcommands are mixed with options');
  demand(parentType !== OPTION.subcommand || nested.length === 0, 'a subcommand holds a subcommand');
  demand(
    parentType !== OPTION.group || options.every(({ type }) => type === OPTION.subcommand),
    'a group holds only subcommands',
  );
  options.forEach((option, index) => {
    demand(!option.required || index === 0 || options[index - 1]?.required, 'required options come first');
    demand(!(option.autocomplete && option.choices?.length), 'autocomplete is combined with choices');
    checkOptions(option.options ?? [], option.type);
  });
}

/** Of a field's localizations, only the longest counts. */
function longest(text: string, localisations: Record<string, string> | null | undefined): string {
  return Object.values(localisations ?? {}).reduce((a, b) => (b.length > a.length ? b : a), text);
}

function textLength(part: Command | CommandOption): number {
  const listed = 'choices' in part ? (part.choices ?? []) : [];
  const own =
    part.name +
    longest(part.description, part.description_localizations) +
    listed.map((choice) => `${longest(choice.name, choice.name_localizations)}${choice.value}`).join('');
  return (part.options ?? []).reduce((sum, option) => sum + textLength(option), own.length);
}

export function checkCommands(commands: readonly Command[]): void {
  const count = (kind: number): number => commands.filter(({ type }) => type === kind).length;
  demand(count(COMMAND.slash) <= 100, 'more than 100 commands');
  demand(count(COMMAND.user) <= 15, 'more than 15 user commands');
  demand(distinct(commands.map(({ type, name }) => `${type} ${name}`)), 'a command name is repeated');
  for (const command of commands) {
    checkOptions(command.options ?? [], 0);
    demand(textLength(command) <= 8000, `/${command.name} exceeds 8000 characters`);
  }
}
