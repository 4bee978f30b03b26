import { RESTJSONErrorCodes as Code, DiscordAPIError, EmbedBuilder } from 'discord.js';
import { refusedWith } from './failures.ts';
import type { View } from './view.ts';

const PAYLOAD_TOO_LARGE = 413;

/** Sends a view, and if Discord refuses its files, sends it without them. `note` says so, unless they were pictures. */
export async function withOrWithoutFiles<T>(
  view: View,
  send: (view: View) => Promise<T>,
  note?: string,
): Promise<T> {
  try {
    return await send(view);
  } catch (error) {
    if (!view.files?.length || !mayBeDueToFiles(error)) throw error;
    return send(view.withoutFiles ?? stripped(view, note));
  }
}

function mayBeDueToFiles(error: unknown): boolean {
  return (
    (error instanceof DiscordAPIError && error.status === PAYLOAD_TOO_LARGE) ||
    refusedWith(
      error,
      Code.AccessToFileUploadsHasBeenLimitedForThisGuild,
      Code.ExplicitContentCannotBeSentToTheDesiredRecipient,
      Code.FileUploadedExceedsMaximumSize,
      Code.InvalidFileUploaded,
      Code.MissingPermissions,
      Code.ProvidedFileIsInvalid,
      Code.RequestEntityTooLarge,
    )
  );
}

function stripped({ content, embeds = [], components, files = [] }: View, note?: string): View {
  const pictures = embeds.map(({ data }) => data.image?.url);
  const losesFile = files.some(({ name }) => !pictures.includes(`attachment://${name}`));
  return {
    content: [content, losesFile && note].filter(Boolean).join('\n'),
    embeds: embeds.map((embed) => EmbedBuilder.from(embed).setImage(null)),
    components,
  };
}
