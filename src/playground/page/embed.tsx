import type { VNode } from 'preact';
import type { Embed } from '../../stand-in/discord/schemas.ts';
import type { FileView } from '../web/protocol.ts';
import { useClient } from './client.ts';
import { Markdown } from './markdown.tsx';
import { formatSent } from './time.ts';

type Field = NonNullable<Embed['fields']>[number];

/** Up to three inline fields share a line. */
function inLines(fields: readonly Field[]): Field[][] {
  const lines: Field[][] = [];
  for (const field of fields) {
    const last = lines.at(-1);
    if (field.inline && last?.[0]?.inline && last.length < 3) last.push(field);
    else lines.push([field]);
  }
  return lines;
}

/** The attached picture that an embed shows. Pictures on other hosts are never loaded. */
export function pictureOf({ image, thumbnail }: Embed, files: readonly FileView[]): FileView | undefined {
  return files.find(({ name }) => `attachment://${name}` === (image ?? thumbnail)?.url);
}

export function Picture({ file }: { file: FileView }): VNode {
  return (
    <a class="picture" href={file.path} target="_blank" rel="noreferrer">
      <img src={file.path} alt={file.description ?? file.name} />
    </a>
  );
}

export function EmbedCard({ embed, files }: { embed: Embed; files: readonly FileView[] }): VNode {
  const { screen } = useClient();
  const { author, title, description, fields, footer, timestamp, color } = embed;
  const picture = pictureOf(embed, files);
  const foot = [footer?.text, timestamp && formatSent(screen, Date.parse(timestamp))]
    .filter(Boolean)
    .join(' • ');
  return (
    <div class="embed" style={{ borderLeftColor: color ? `#${color.toString(16).padStart(6, '0')}` : '' }}>
      {author && <b>{author.name}</b>}
      {title && (
        <h3>
          <Markdown text={title} />
        </h3>
      )}
      {description && <Markdown text={description} />}
      {inLines(fields ?? []).map((line) => (
        <dl key={line[0]?.name}>
          {line.map(({ name, value }) => (
            <div key={name} class="field">
              <dt>
                <Markdown text={name} />
              </dt>
              <dd>
                <Markdown text={value} />
              </dd>
            </div>
          ))}
        </dl>
      ))}
      {picture && <Picture file={picture} />}
      {foot && <small>{foot}</small>}
    </div>
  );
}
