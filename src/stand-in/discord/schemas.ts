// The shapes and size limits of what a bot may send. Rules that span several fields are in rules.ts.
import { z } from 'zod';
import { COMMAND, COMPONENT, OPTION } from './kinds.ts';

const text = (longest: number): z.ZodString => z.string().min(1).max(longest);
/** Discord trims this text first, so spaces alone count as nothing. */
const words = (longest: number): z.ZodString => text(longest).regex(/\S/, 'must not be blank');
const upTo = (longest: number): z.ZodOptional<z.ZodNullable<z.ZodString>> =>
  z.string().max(longest).nullish();
const count = z.int().min(0).max(25).nullish();
const flag = z.boolean().nullish();
const media = z.object({ url: z.string().regex(/^(https?|attachment):\/\//) });

export const snowflake = z.string().regex(/^\d{1,20}$/);

/** A pictograph with its modifiers, a flag or a keycap. Symbols that only look like emoji, such as ✓, are not. */
const EMOJI =
  /^(\p{Extended_Pictographic}(\ufe0f|\p{Emoji_Modifier})?\u200d?)+$|^\p{Regional_Indicator}{2}$|^[\d#*]\ufe0f?\u20e3$/u;

export function isEmoji(name: string): boolean {
  return EMOJI.test(name);
}

const emoji = z
  .object({ id: snowflake.nullish(), name: z.string().nullish() })
  .refine(({ id, name }) => id || isEmoji(name ?? ''), 'not an emoji')
  .nullish();

const embed = z.object({
  title: upTo(256),
  description: upTo(4096),
  url: z.url().nullish(),
  color: z.int().min(0).max(0xffffff).nullish(),
  timestamp: z.iso.datetime({ offset: true }).nullish(),
  author: z.object({ name: text(256) }).nullish(),
  footer: z.object({ text: text(2048) }).nullish(),
  image: media.nullish(),
  thumbnail: media.nullish(),
  fields: z
    .array(z.object({ name: words(256), value: words(1024), inline: flag }))
    .max(25)
    .nullish(),
});

const component = z.object({
  type: z.literal(Object.values(COMPONENT)),
  id: z.int().nullish(),
  custom_id: text(100).nullish(),
  style: z.int().min(1).max(5).nullish(),
  label: upTo(80),
  description: upTo(1024),
  emoji,
  url: z
    .url({ protocol: /^(https?|discord)$/ })
    .max(512)
    .nullish(),
  disabled: flag,
  required: flag,
  default: flag,
  placeholder: upTo(150),
  value: upTo(4000),
  min_length: z.int().min(0).max(4000).nullish(),
  max_length: z.int().min(1).max(4000).nullish(),
  min_values: count,
  max_values: count,
  options: z
    .array(z.object({ label: words(100), value: text(100), description: upTo(100), emoji, default: flag }))
    .min(1)
    .max(25)
    .nullish(),
  default_values: z.array(z.object({ id: snowflake, type: z.enum(['user', 'role', 'channel']) })).nullish(),
  channel_types: z.array(z.int()).nullish(),
  content: text(4000).nullish(),
  accent_color: z.int().nullish(),
  media: media.nullish(),
  file: media.nullish(),
  items: z
    .array(z.object({ media, description: upTo(1024) }))
    .min(1)
    .max(10)
    .nullish(),
  get components() {
    return z.array(component).min(1).nullish();
  },
  get component() {
    return component.nullish();
  },
  get accessory() {
    return component.nullish();
  },
});

export const messageBody = z.object({
  content: upTo(2000),
  embeds: z.array(embed).max(10).nullish(),
  components: z.array(component).nullish(),
  flags: z.int().nullish(),
  attachments: z
    .array(z.object({ id: z.coerce.string(), filename: upTo(1024), description: upTo(1024) }))
    .max(10)
    .nullish(),
  allowed_mentions: z
    .object({
      parse: z.array(z.enum(['users', 'roles', 'everyone'])).nullish(),
      users: z.array(snowflake).max(100).nullish(),
      roles: z.array(snowflake).max(100).nullish(),
      replied_user: flag,
    })
    .refine(
      ({ parse, users }) => !(parse?.includes('users') && users?.length),
      'users both parsed and listed',
    )
    .refine(
      ({ parse, roles }) => !(parse?.includes('roles') && roles?.length),
      'roles both parsed and listed',
    )
    .nullish(),
  message_reference: z.object({ message_id: snowflake, fail_if_not_exists: flag }).nullish(),
  nonce: z.union([z.string().max(25), z.int()]).nullish(),
  enforce_nonce: flag,
});

export const modalBody = z.object({
  custom_id: text(100),
  title: words(45),
  components: z.array(component).min(1).max(5),
});

/** By locale. */
const localisations = z.record(z.string(), words(100)).nullish();

export const choices = z
  .array(
    z.object({
      name: words(100),
      name_localizations: localisations,
      value: z.union([text(100), z.number()]),
    }),
  )
  .max(25);

const commandName = z
  .string()
  .regex(/^[-_'\p{L}\p{N}]{1,32}$/u)
  .refine((name) => name === name.toLowerCase(), 'must be lower case');

const commandOption = z.object({
  type: z.literal(Object.values(OPTION)),
  name: commandName,
  description: text(100),
  description_localizations: localisations,
  required: flag,
  autocomplete: flag,
  choices: choices.nullish(),
  channel_types: z.array(z.int()).nullish(),
  min_value: z.number().nullish(),
  max_value: z.number().nullish(),
  min_length: z.int().min(0).max(6000).nullish(),
  max_length: z.int().min(1).max(6000).nullish(),
  get options() {
    return z.array(commandOption).max(25).nullish();
  },
});

const slashCommand = z.object({
  type: z.literal(COMMAND.slash).default(1),
  name: commandName,
  description: text(100),
  description_localizations: localisations,
  options: z.array(commandOption).max(25).nullish(),
  default_member_permissions: z.string().regex(/^\d+$/).nullish(),
  contexts: z.array(z.literal([0, 1, 2])).nullish(),
  integration_types: z.array(z.literal([0, 1])).nullish(),
});

const userCommand = slashCommand.extend({
  type: z.literal(COMMAND.user),
  name: words(32),
  name_localizations: z.record(z.string(), words(32)).nullish(),
  description: z
    .literal('', 'a user command has no description')
    .nullish()
    .transform(() => ''),
  options: z.array(commandOption).max(0, 'a user command has no options').nullish(),
});

const entryPointCommand = slashCommand.extend({
  type: z.literal(COMMAND.entryPoint),
  handler: z.literal([1, 2]),
});

export const commandBody = z.discriminatedUnion('type', [slashCommand, userCommand, entryPointCommand], {
  unionFallback: true,
});

export type Embed = z.infer<typeof embed>;
export type Component = z.infer<typeof component>;
export type MessageBody = z.infer<typeof messageBody>;
export type Modal = z.infer<typeof modalBody>;
export type Command = z.infer<typeof commandBody>;
export type CommandOption = z.infer<typeof commandOption>;
