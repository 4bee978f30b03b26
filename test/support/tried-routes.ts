import type { SeenRequest } from '../../src/stand-in/discord/faults.ts';

const MESSAGES = '/channels/{channel_id}/messages';
const EVENTS = '/guilds/{guild_id}/scheduled-events';

/** The routes that `convene selftest` tries. Its own test holds it to this list, and every world holds the bot to it. */
export const TRIED_ROUTES = [
  'GET /gateway/bot',
  'GET /applications/@me',
  'GET /applications/{application_id}/commands',
  'PUT /applications/{application_id}/commands',
  'GET /users/{user_id}',
  'POST /users/@me/channels',
  'GET /guilds/{guild_id}',
  'GET /guilds/{guild_id}/members/{user_id}',
  'GET /guilds/{guild_id}/threads/active',
  'GET /channels/{channel_id}',
  'PATCH /channels/{channel_id}',
  'POST /channels/{channel_id}/threads',
  'GET /channels/{channel_id}/thread-members/{user_id}',
  'PUT /channels/{channel_id}/thread-members/{user_id}',
  'DELETE /channels/{channel_id}/thread-members/{user_id}',
  `GET ${MESSAGES}`,
  `POST ${MESSAGES}`,
  `GET ${MESSAGES}/{message_id}`,
  `PATCH ${MESSAGES}/{message_id}`,
  `DELETE ${MESSAGES}/{message_id}`,
  `POST ${MESSAGES}/{message_id}/threads`,
  `GET ${MESSAGES}/{message_id}/reactions/{emoji_name}`,
  `PUT ${MESSAGES}/{message_id}/reactions/{emoji_name}/@me`,
  `GET ${EVENTS}`,
  `POST ${EVENTS}`,
  `GET ${EVENTS}/{guild_scheduled_event_id}`,
  `PATCH ${EVENTS}/{guild_scheduled_event_id}`,
  `DELETE ${EVENTS}/{guild_scheduled_event_id}`,
];

/** Those that answer an interaction are left out, since only a person can cause one. */
export function routesOf(requests: readonly SeenRequest[]): string[] {
  const lines = requests.flatMap(({ method, route }) => (route ? `${method} ${route}` : []));
  return [...new Set(lines)].filter((line) => !/ \/(interactions|webhooks)\//.test(line));
}
