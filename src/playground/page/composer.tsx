import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { OPTION } from '../../stand-in/discord/kinds.ts';
import type { MessageView, Value } from '../web/protocol.ts';
import { readFile, useClient } from './client.ts';
import { type CommandLine, optionValues, readCommandLine, withMentions } from './command-line.ts';
import { type Suggestion, useSuggestions } from './suggestions.ts';

interface ComposerProps {
  text: string;
  setText(text: string): void;
  replyTo: MessageView | undefined;
  endReply(): void;
}

/** The message box, with Discord's command picker above it. */
export function Composer({ text, setText, replyTo, endReply }: ComposerProps): VNode {
  const { screen, act, suggest } = useClient();
  const line = readCommandLine(text, screen.commands);
  const [takenAt, setTakenAt] = useState<string>();
  const offered = useSuggestions(screen, text, line);
  const suggestions = takenAt === text ? [] : offered;
  const [arrowed, setArrowed] = useState<number>();
  const [file, setFile] = useState<File>();
  const picked = useRef(new Map<string, string>());
  // Enter takes the first command or mention, but leaves an option's value as it was typed.
  const active = arrowed ?? (line?.last && !/[@#]\S*$/.test(text) ? -1 : 0);
  useEffect(() => setArrowed(undefined), [text]);
  useEffect(
    () => document.querySelector('.picker [aria-selected=true]')?.scrollIntoView({ block: 'nearest' }),
    [active],
  );

  function take({ label, text: next, value }: Suggestion): void {
    if (value !== undefined) picked.current.set(label, value);
    if (line?.last) setTakenAt(next);
    suggest(next);
  }

  async function submit(): Promise<void> {
    if (!text.trim()) return;
    setText('');
    const options: Record<string, Value> = line ? optionValues(line, screen, picked.current) : {};
    const attachment = line?.command.options.find(({ type }) => type === OPTION.attachment);
    if (attachment && file) options[attachment.name] = await readFile(file);
    const worked = await act(
      text.startsWith('/')
        ? { kind: 'run', command: line?.command.name ?? text.slice(1).trim(), options }
        : { kind: 'say', text: withMentions(text, screen), replyToId: replyTo?.id },
    );
    if (!worked) return setText(text);
    setFile(undefined);
    endReply();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    const count = suggestions.length;
    const taken = suggestions[key === 'Tab' ? Math.max(0, active) : active];
    if (event.isComposing || event.shiftKey) return;
    if (count > 0 && key === 'ArrowDown') setArrowed((active + 1) % count);
    else if (count > 0 && key === 'ArrowUp') setArrowed((Math.max(0, active) + count - 1) % count);
    else if (taken && (key === 'Tab' || key === 'Enter')) take(taken);
    else if (key === 'Enter') void submit();
    else if (key === 'Escape') setTakenAt(text);
    else return;
    event.preventDefault();
  }

  return (
    <div class="composer">
      {suggestions.length > 0 && (
        <div class="picker menu" role="listbox" aria-label="Suggestions">
          {suggestions.map((one, index) => (
            <button
              key={one.label}
              type="button"
              role="option"
              aria-selected={index === active}
              onClick={() => take(one)}
            >
              {one.label}
              {one.detail && <small>{one.detail}</small>}
            </button>
          ))}
        </div>
      )}
      {line && <OptionBar line={line} text={text} file={file} setFile={setFile} />}
      {replyTo && !line && (
        <div class="hint">
          Replying to {replyTo.author.name} •{' '}
          <button type="button" class="link" onClick={endReply}>
            Cancel
          </button>
        </div>
      )}
      <div class="box">
        <textarea
          rows={1}
          maxLength={2000}
          aria-label="Message"
          placeholder={`Write as ${screen.me.name}, or type /`}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
          onKeyDown={onKeyDown}
        />
        <button type="button" class="button primary" disabled={!text.trim()} onClick={() => void submit()}>
          Send
        </button>
      </div>
    </div>
  );
}

interface OptionBarProps {
  line: CommandLine;
  text: string;
  file: File | undefined;
  setFile(file: File | undefined): void;
}

/** Explains the option being typed, and offers the ones that are left. */
function OptionBar({ line: { command, values, last }, text, file, setFile }: OptionBarProps): VNode {
  const { suggest } = useClient();
  const { name, description } = last?.option ?? { ...command, name: `/${command.name}` };
  const left = command.options.filter(
    (option) => !(option.name in values) || option.type === OPTION.attachment,
  );
  return (
    <div class="hint">
      <p>
        <b>{name}</b> {description}
      </p>
      <div class="chips">
        {left.map((option) =>
          option.type === OPTION.attachment ? (
            <label key={option.name}>
              {option.name}: {file?.name ?? 'choose a file…'}
              <input type="file" onChange={(event) => setFile(event.currentTarget.files?.[0])} />
            </label>
          ) : (
            <button
              key={option.name}
              type="button"
              title={option.description}
              onClick={() => suggest(`${text.trimEnd()} ${option.name}: `)}
            >
              + {option.name}
            </button>
          ),
        )}
      </div>
    </div>
  );
}
