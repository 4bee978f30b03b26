import { ButtonStyle, EmbedBuilder } from 'discord.js';
import type { Preview } from '../../plans/storage/preview.ts';
import type { Text } from '../../text/catalogue.ts';
import { plain } from '../../text/markup.ts';
import { placeAndNote } from '../invitations/plan-words.ts';
import { button, COLOURS, row, type View } from '../plumbing/view.ts';
import { needsLine } from './needs-text.ts';
import { openCallLines } from './open-call-text.ts';
import { addPeopleMenu, previewId } from './preview-parts.ts';

/** The preview of an open call for now. There is no time to choose, so nobody's hours are shown. */
export function rightNowView(t: Text, preview: Preview): View {
  const { request } = preview;
  const lines = [
    t('open-call-now', { minutes: request.when.minutes }),
    ...placeAndNote(t, request),
    ...needsLine(t, request),
    ...openCallLines(t, request),
  ];
  const embed = new EmbedBuilder().setColor(COLOURS.plain).setTitle(plain(request.what));
  return {
    content: request.with.length > 0 ? t('open-call-named', { userIds: request.with }) : undefined,
    embeds: [embed.setDescription(lines.join('\n'))],
    components: [
      row(
        button(t('preview-post-open-call'), previewId(preview, 'send'), ButtonStyle.Primary),
        button(t('preview-discard'), previewId(preview, 'discard')),
      ),
      addPeopleMenu(t, preview),
    ],
  };
}
