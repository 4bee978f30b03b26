import { DateTime } from 'luxon';
import { COMMAND_MENTION } from '../stand-in/discord/command-mentions.ts';
import type { Platform } from '../stand-in/discord/platform.ts';
import type { Shown } from '../stand-in/driver/shown.ts';

const WIDTH = 96;

/** Discord's timestamp styles in luxon's notation. */
const FORMATS: Record<string, string> = { t: 'HH:mm', D: 'd MMMM yyyy', F: "cccc d MMMM yyyy 'at' HH:mm" };

/** Writes Discord's messages as plain text, as a reader in one time zone sees them. */
export class Transcript {
  readonly #platform: Platform;
  readonly #zone: string;

  constructor(platform: Platform, zone: string) {
    this.#platform = platform;
    this.#zone = zone;
  }

  message(message: Shown): string {
    const { viewer, author } = message.record;
    const lines = [
      message.content,
      ...message.embeds.flatMap(({ title, description, fields, footer }) => [
        title,
        description,
        ...(fields ?? []).map(({ name }) => this.field(message, name)),
        footer?.text,
      ]),
      ...message.files.map(({ name }) => `(attached: ${name})`),
      ...message.selects.map(({ placeholder }) => `[${placeholder} ▾]`),
      message.buttons.map((label) => `[${label}]`).join(' '),
    ]
      .flatMap((part) => (part ? this.#plain(part).split('\n') : []))
      .flatMap(wrap);
    const heading = viewer ? `${author.name}, only to ${viewer.name}:` : `${author.name}:`;
    return [heading, ...lines.map((line) => `  │ ${line}`.trimEnd()), ''].join('\n');
  }

  /** One of an embed's lists on one line, such as "Going (2): Ada, Ben". */
  field({ embeds }: Shown, heading: string): string {
    const field = embeds.flatMap(({ fields }) => fields ?? []).find(({ name }) => name.startsWith(heading));
    return this.#plain(`${field?.name}: ${field?.value.replaceAll('\n', ', ')}`);
  }

  #plain(markup: string): string {
    const { users, channels } = this.#platform;
    return markup
      .replace(COMMAND_MENTION, '/$1')
      .replace(/<@(\d+)>/g, (_, id: string) => `@${users.get(id)?.name}`)
      .replace(/<#(\d+)>/g, (_, id: string) => `#${channels.get(id)?.name}`)
      .replace(/<t:(\d+)(?::(\w))?>/g, (_, seconds: string, style = 'F') =>
        this.#time(Number(seconds), style),
      )
      .replace(/\[([^\]]+)\]\(<?https?:[^)]+\)/g, '$1')
      .replace(/^-# |\\(.)|[*`]/gm, '$1');
  }

  #time(seconds: number, style: string): string {
    const time = DateTime.fromSeconds(seconds, { zone: this.#zone, locale: 'en-GB' });
    if (style !== 'R') return time.toFormat(FORMATS[style] ?? "d MMMM yyyy 'at' HH:mm");
    return (
      time.toRelative({ base: DateTime.fromMillis(this.#platform.clock.now()), rounding: 'round' }) ?? ''
    );
  }
}

function wrap(line: string): string[] {
  return line.match(new RegExp(`\\S.{0,${WIDTH}}(?=\\s|$)|\\S+`, 'g')) ?? [''];
}
