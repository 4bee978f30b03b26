import { ApiError } from '../api-error.ts';
import { applicationRoutes } from './application.ts';
import { guildRoutes } from './guilds.ts';
import { interactionRoutes } from './interactions.ts';
import { messageRoutes } from './messages.ts';
import { reactionRoutes } from './reactions.ts';
import type { Call, Routes } from './route.ts';
import { scheduledEventRoutes } from './scheduled-events.ts';
import { threadRoutes } from './threads.ts';

const table = Object.entries({
  ...interactionRoutes,
  ...messageRoutes,
  ...reactionRoutes,
  ...threadRoutes,
  ...guildRoutes,
  ...scheduledEventRoutes,
  ...applicationRoutes,
}).map(([line, handle]) => ({
  route: line.slice(line.indexOf('/')),
  pattern: new RegExp(`^${line.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`),
  handle,
}));

interface Match {
  route: string;
  handle: Routes[string];
  param: Call['param'];
}

export function findRoute(method: string, path: string): Match {
  for (const { route, pattern, handle } of table) {
    const match = pattern.exec(`${method} ${path}`);
    if (match) return { route, handle, param: (name) => match.groups?.[name] ?? '' };
  }
  throw new ApiError('unknownRoute', 'the stand-in has no such route');
}
