import { useEffect, useState } from 'preact/hooks';
import { OPTION } from '../../stand-in/discord/kinds.ts';
import type { Result, Screen } from '../web/protocol.ts';
import { viewpointOf } from './address.ts';
import { send } from './client.ts';
import { type CommandLine, mentionables, picksEntity } from './command-line.ts';

const TYPING_PAUSE_MS = 120;

export interface Suggestion {
  label: string;
  detail?: string;
  /** The whole of the message box once it is taken. */
  text: string;
  /** What is sent in place of the label. */
  value?: string;
}

/** The bot's own suggestions for the option being typed, asked for whenever the typing pauses. */
function useAutocomplete(screen: Screen, text: string, line: CommandLine | undefined): Result['choices'] {
  const [answer, setAnswer] = useState<{ focused: string; choices: Result['choices'] }>();
  const focused = line?.last?.option.autocomplete ? line.last.option.name : undefined;
  useEffect(() => {
    if (!line || !focused) return;
    let isCurrent = true;
    const options = { [focused]: line.values[focused] ?? '' };
    const timer = setTimeout(() => {
      void send(viewpointOf(screen), { kind: 'complete', command: line.command.name, focused, options }).then(
        ({ choices }) => isCurrent && setAnswer({ focused, choices }),
      );
    }, TYPING_PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [text, screen.me.id]);
  return answer?.focused === focused ? answer?.choices : undefined;
}

/** What could come next in the message box: a command, a value for the last option, or a mention. */
export function useSuggestions(screen: Screen, text: string, line: CommandLine | undefined): Suggestion[] {
  const completions = useAutocomplete(screen, text, line);
  const holds = (label: string, typed: string): boolean =>
    label.toLowerCase().includes(typed.trim().toLowerCase());

  if (text.startsWith('/') && !text.startsWith(`/${line?.command.name} `)) {
    return screen.commands
      .filter(({ name }) => holds(name, text.slice(1)))
      .sort((a, b) => a.name.indexOf(text.slice(1)) - b.name.indexOf(text.slice(1)))
      .map(({ name, description, options: [first] }) => ({
        label: `/${name}`,
        detail: description,
        text: `/${name} ${first?.required ? `${first.name}: ` : ''}`,
      }));
  }
  const mention = /(?<=^|[\s:,])[@#][^\s@#]*$/.exec(text);
  const { option, from } = line?.last ?? {};
  if (mention && !(option && picksEntity(option))) {
    return mentionables(screen)
      .filter(({ name }) => name.toLowerCase().startsWith(mention[0].toLowerCase()))
      .map(({ name }) => ({ label: name, text: `${text.slice(0, mention.index)}${name} ` }));
  }
  if (!option) return [];

  const offer = (label: string): Suggestion => ({ label, text: `${text.slice(0, from)} ${label} ` });
  if (completions) return completions.map(({ name, value }) => ({ ...offer(name), value: String(value) }));
  const labels = picksEntity(option)
    ? mentionables(screen).filter(({ type }) => [type, OPTION.mentionable].includes(option.type))
    : (option.choices ?? (option.type === OPTION.boolean ? [{ name: 'True' }, { name: 'False' }] : []));
  return labels.filter(({ name }) => holds(name, text.slice(from))).map(({ name }) => offer(name));
}
