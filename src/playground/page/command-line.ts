// Reads what is in the message box, such as `/plan what: Board games with: @Ben`.
import { OPTION } from '../../stand-in/discord/kinds.ts';
import type { CommandOption } from '../../stand-in/discord/schemas.ts';
import type { CommandView, Named, Screen } from '../web/protocol.ts';

type Directory = Pick<Screen, 'members' | 'roles' | 'channels'>;

export interface CommandLine {
  command: CommandView;
  /** As typed, by option. */
  values: Record<string, string>;
  /** The option at the end of the line, and where its value starts. */
  last: { option: CommandOption; from: number } | undefined;
}

export function readCommandLine(text: string, commands: readonly CommandView[]): CommandLine | undefined {
  const command = commands.find(({ name }) => `${text} `.startsWith(`/${name} `));
  if (!command) return undefined;
  const marks = command.options
    .flatMap((option) => {
      const at = text.indexOf(` ${option.name}:`, command.name.length);
      return at < 0 ? [] : [{ option, at, from: at + option.name.length + 2 }];
    })
    .sort((a, b) => a.at - b.at);

  // As in Discord, text that names no option fills the first that is free.
  const from = command.name.length + 1;
  const free = command.options.find((option) => !marks.some((mark) => mark.option === option));
  if (free && text.slice(from, marks[0]?.at).trim()) marks.unshift({ option: free, at: from, from });

  const entries = marks.map(({ option, from }, index) => [
    option.name,
    text.slice(from, marks[index + 1]?.at).trim(),
  ]);
  return { command, values: Object.fromEntries(entries), last: marks.at(-1) };
}

/** Whatever can follow `@` or `#`, with the markup that Discord sends for it. */
export function mentionables({
  members,
  roles,
  channels,
}: Directory): (Named & { markup: string; type: number })[] {
  const listed = (list: readonly Named[], sign: string, opening: string, type: number) =>
    list.map(({ id, name }) => ({ id, type, name: `${sign}${name}`, markup: `${opening}${id}>` }));
  return [
    ...listed(members, '@', '<@', OPTION.user),
    ...listed(roles, '@', '<@&', OPTION.role),
    ...listed(
      channels.filter(({ kind }) => kind !== 'dm'),
      '#',
      '<#',
      OPTION.channel,
    ),
  ];
}

/** Turns each `@Name` and `#channel` into Discord's markup. */
export function withMentions(text: string, directory: Directory): string {
  const longestFirst = mentionables(directory).sort((a, b) => b.name.length - a.name.length);
  return longestFirst.reduce((result, { name, markup }) => {
    const literal = name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return result.replace(new RegExp(`(?<![\\p{L}\\p{N}])${literal}(?![\\p{L}\\p{N}])`, 'giu'), markup);
  }, text);
}

export function picksEntity({ type }: CommandOption): boolean {
  return type >= OPTION.user && type <= OPTION.mentionable;
}

/** The options as Discord would send them. `picked` has the value behind each suggestion that was taken. */
export function optionValues(
  { command, values }: CommandLine,
  directory: Directory,
  picked: ReadonlyMap<string, string>,
): Record<string, string> {
  const entries = command.options.flatMap((option) => {
    const typed = values[option.name];
    if (!typed) return [];
    if (!picksEntity(option)) return [[option.name, picked.get(typed) ?? withMentions(typed, directory)]];
    const bare = (name: string): string => name.replace(/^[@#]/, '').toLowerCase();
    const entity = mentionables(directory).find(
      ({ name, type }) => bare(name) === bare(typed) && [type, OPTION.mentionable].includes(option.type),
    );
    return [[option.name, entity?.id ?? typed]];
  });
  return Object.fromEntries(entries);
}
