// Works out the type of each message's values from the English catalogue. `npm run text` writes the result.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type FunctionReference,
  Identifier,
  Message,
  type MessageReference,
  parse,
  type SelectExpression,
  VariableReference,
  Visitor,
} from '@fluent/syntax';

export const LOCALES = join(import.meta.dirname, '../src/text/locales');
export const KEYS_FILE = join(import.meta.dirname, '../src/text/keys.ts');

const ANY_VALUE = 'Value';
const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** What each of the functions in src/text/functions.ts takes, and Fluent's own NUMBER. */
const ARGUMENT_TYPES: Record<string, string> = {
  PLAIN: 'string',
  TITLE: 'string',
  QUOTE: ANY_VALUE,
  CLIP: ANY_VALUE,
  USER: 'string',
  ROLE: 'string',
  CHANNEL: 'string',
  USERS: 'readonly string[]',
  CHANNELS: 'readonly string[]',
  ALL: 'readonly Value[]',
  ANY: 'readonly Value[]',
  TIME: 'number',
  CLOCK: 'number',
  HOUR: 'number',
  DURATION: 'number',
  NUMBER: 'number',
};

/** A language's messages by key. It throws at anything that Fluent cannot read, and at a key that is used twice. */
export function messagesOf(language: string): Map<string, Message> {
  const messages = new Map<string, Message>();
  for (const name of readdirSync(join(LOCALES, language)).sort()) {
    for (const entry of parse(readFileSync(join(LOCALES, language, name), 'utf8'), {}).body) {
      if (entry.type === 'Junk') throw new Error(`${language}/${name} is not Fluent at: ${entry.content}`);
      if (!(entry instanceof Message)) continue;
      if (messages.has(entry.id.name)) throw new Error(`${language}/${name} repeats ${entry.id.name}`);
      messages.set(entry.id.name, entry);
    }
  }
  return messages;
}

/** Collects the variables of one message, and of those that it refers to. */
export class Variables extends Visitor {
  readonly types = new Map<string, string>();
  readonly references: string[] = [];
  readonly #messages: Map<string, Message>;

  constructor(messages: Map<string, Message>, key: string) {
    super();
    this.#messages = messages;
    this.#follow(key);
  }

  visitVariableReference({ id }: VariableReference): void {
    if (!this.types.has(id.name)) this.types.set(id.name, ANY_VALUE);
  }

  visitFunctionReference({ id, arguments: { positional } }: FunctionReference): void {
    const type = ARGUMENT_TYPES[id.name];
    if (!type) throw new Error(`There is no function ${id.name}`);
    const [argument] = positional;
    if (argument instanceof VariableReference) this.types.set(argument.id.name, type);
  }

  visitSelectExpression(select: SelectExpression): void {
    const names = select.variants.flatMap(({ key }) => (key instanceof Identifier ? key.name : []));
    const isPlural = names.every((name) => PLURAL_FORMS.includes(name));
    if (select.selector instanceof VariableReference) {
      this.types.set(
        select.selector.id.name,
        isPlural ? 'number' : names.map((name) => `'${name}'`).join(' | '),
      );
    }
    this.genericVisit(select);
  }

  visitMessageReference({ id }: MessageReference): void {
    this.references.push(id.name);
    this.#follow(id.name);
  }

  #follow(key: string): void {
    const pattern = this.#messages.get(key)?.value;
    if (!pattern) throw new Error(`There is no message ${key}`);
    this.visit(pattern);
  }
}

export function keysSource(): string {
  const messages = messagesOf('en');
  const lines = [...messages.keys()].map((key) => {
    const values = [...new Variables(messages, key).types].map(([name, type]) => `${name}: ${type}`);
    return `  '${key}': ${values.length > 0 ? `{ ${values.join('; ')} }` : 'undefined'};`;
  });
  return `// Written by \`npm run text\` from locales/en/. Edit those files, not this one.

/** Text, a number, or another message. */
type Value = string | number | { key: keyof Messages };

/** The values that each message takes. */
export interface Messages {
${lines.join('\n')}
}
`;
}
