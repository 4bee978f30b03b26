// Discord's markup as elements. Text only ever becomes text nodes, so nothing that a member types can be HTML.
import { rulesExtended, SimpleMarkdown } from 'discord-markdown-parser';
import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { linkTo } from './address.ts';
import { type Client, useClient } from './client.ts';
import { formatTime } from './time.ts';

interface Node {
  type: string;
  content?: string | Node[];
  id?: string;
  name?: string;
  fullName?: string;
  target?: string;
  timestamp?: string;
  format?: string;
}

const { heading, escape: escaped } = SimpleMarkdown.defaultRules;

// The library knows neither lists nor the numeric timestamp styles.
const parse = SimpleMarkdown.parserFor({
  ...rulesExtended,
  timestamp: {
    order: escaped.order,
    match: (source) => /^<t:(-?\d+)(?::([RtTdDfFsS]))?>/.exec(source),
    parse: ([, timestamp, format]) => ({ timestamp, format }),
  },
  item: {
    order: heading.order,
    match: (source, _, before) => (/(^|\n)$/.test(before) ? /^ *[-*] +([^\n]+)(\n|$)/.exec(source) : null),
    parse: ([, text = ''], parseInner, state) => ({ content: parseInner(text, state) }),
  },
});

const WRAPPERS = {
  strong: 'strong',
  em: 'em',
  underline: 'u',
  strikethrough: 's',
  blockQuote: 'blockquote',
} as const;

function draw(node: Node, client: Client): ComponentChildren {
  const { screen } = client;
  const inner = Array.isArray(node.content) ? node.content.map((child) => draw(child, client)) : node.content;
  const nameIn = (list: readonly { id: string; name: string }[]): string =>
    list.find(({ id }) => id === node.id)?.name ?? 'unknown';

  switch (node.type) {
    case 'strong':
    case 'em':
    case 'underline':
    case 'strikethrough':
    case 'blockQuote': {
      const Wrapper = WRAPPERS[node.type];
      return <Wrapper>{inner}</Wrapper>;
    }
    case 'heading':
    case 'subtext':
    case 'item':
    case 'spoiler':
      return <span class={node.type}>{inner}</span>;
    case 'inlineCode':
      return <code>{inner}</code>;
    case 'codeBlock':
      return <pre>{inner}</pre>;
    case 'br':
    case 'newline':
      return '\n';
    case 'link':
    case 'url':
    case 'autolink':
      return <Link to={node.target ?? ''}>{inner}</Link>;
    case 'user': {
      if (node.id === screen.bot.id) return <span class="mention">@{screen.bot.name}</span>;
      const name = nameIn(screen.members);
      return (
        <a class="mention" title={`Switch to ${name}`} href={linkTo(screen, { memberId: node.id })}>
          @{name}
        </a>
      );
    }
    case 'channel':
      return (
        <a class="mention" href={linkTo(screen, { channelId: node.id })}>
          #{nameIn(screen.channels)}
        </a>
      );
    case 'slashCommand':
      return (
        <button type="button" class="mention" onClick={() => client.suggest(`/${node.fullName} `)}>
          /{node.fullName}
        </button>
      );
    case 'role':
      return <span class="mention">@{nameIn(screen.roles)}</span>;
    case 'everyone':
    case 'here':
      return <span class="mention">@{node.type}</span>;
    case 'timestamp':
      return <time class="timestamp">{formatTime(screen, Number(node.timestamp) * 1000, node.format)}</time>;
    case 'emoji':
      return `:${node.name}:`;
    default:
      return inner ?? node.name;
  }
}

/** A link into Discord opens that message here. Other web links open in a new tab, and anything else is text. */
export function Link({ to, ...shared }: { to: string; class?: string; children: ComponentChildren }): VNode {
  const { screen } = useClient();
  const inDiscord = /^https:\/\/discord\.com\/(?:channels\/[^/]+\/(\d+)\/?(\d*)|events\/)/.exec(to);
  if (inDiscord) {
    const [, channelId = screen.channel.id, messageId] = inDiscord;
    return <a {...shared} href={linkTo(screen, { channelId, messageId })} />;
  }
  return /^https?:\/\//i.test(to) ? (
    <a {...shared} href={to} target="_blank" rel="noreferrer" />
  ) : (
    <span {...shared} />
  );
}

export function Markdown({ text }: { text: string }): VNode {
  const client = useClient();
  const nodes = useMemo((): Node[] => parse(text, { inline: true }), [text]);
  return <span class="markdown">{nodes.map((node) => draw(node, client))}</span>;
}
