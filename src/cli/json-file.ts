import { readFile, stat } from 'node:fs/promises';
import { InputError } from '../runtime/input-error.ts';
import { oneLine, quoted } from '../runtime/strings.ts';
import { encodingOf } from '../runtime/text-encoding.ts';

/** A larger file is refused unread: parsing it could use up Node's memory. */
export const MOST_MEGABYTES = 200;

const READ_FAILURES: Record<string, string> = {
  ENOENT: 'there is no such file. Check the path',
  EISDIR: 'it is a folder. Name a file in it',
  EACCES: 'permission is denied',
};

/** Reads a JSON file as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export async function readJsonFile(path: string): Promise<unknown> {
  const refuse = (error: NodeJS.ErrnoException): never => {
    throw new InputError(
      `Cannot read ${quoted(path)}: ${READ_FAILURES[error.code ?? ''] ?? oneLine(error.message)}.`,
    );
  };
  const megabytes = Math.ceil((await stat(path).catch(refuse)).size / 1e6);
  if (megabytes > MOST_MEGABYTES) {
    throw new InputError(
      `${quoted(path)} has ${megabytes} MB, and the limit is ${MOST_MEGABYTES} MB. Leave out the people who take no part.`,
    );
  }
  const bytes = await readFile(path).catch(refuse);
  const text = decode(bytes);
  if (text === undefined)
    throw new InputError(`${quoted(path)} is not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  if (text.trim() === '') throw new InputError(`${quoted(path)} is empty. It should hold one JSON object.`);
  try {
    return JSON.parse(text);
  } catch {
    const offset = faultOffset(text);
    const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
    const rest = text.slice(offset, offset + 20);
    const place = `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
    throw new InputError(
      `${quoted(path)} is not valid JSON at ${place}: ${rest ? `unexpected ${quoted(rest)}` : 'it ends too soon'}.`,
    );
  }
}

function decode(bytes: Buffer): string | undefined {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    // UTF-32 passes for UTF-16 with a zero after or before each character.
    return text.slice(0, 2).includes('\0') ? undefined : text.replace(/^\uFEFF+/, '');
  } catch {
    return undefined;
  }
}

/** Where JSON goes wrong. `JSON.parse` gives a position for only some faults, so this finds the longest sound beginning. */
function faultOffset(text: string): number {
  let sound = 0;
  for (let most = text.length; sound < most; ) {
    const middle = Math.ceil((sound + most) / 2);
    if (couldContinue(text.slice(0, middle))) sound = middle;
    else most = middle - 1;
  }
  return sound;
}

function couldContinue(beginning: string): boolean {
  try {
    JSON.parse(beginning);
    return true;
  } catch (error) {
    const { message } = error as SyntaxError;
    return (
      message.startsWith('Unexpected end') ||
      Number(/ at position (\d+)/.exec(message)?.[1]) >= beginning.length
    );
  }
}
