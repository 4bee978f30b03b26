import { z } from 'zod';
import { ApiError, parseBody } from '../api-error.ts';
import { dmChannel } from '../channels.ts';
import { checkCommands } from '../command-rules.ts';
import { COMMAND } from '../kinds.ts';
import type { RegisteredCommand, User } from '../model.ts';
import { channelPayload, userPayload } from '../payloads.ts';
import type { Platform } from '../platform.ts';
import { commandBody, snowflake } from '../schemas.ts';
import { type Call, guildOf, type Routes } from './route.ts';

function commandsOf({ platform, param }: Call, guildId?: string): RegisteredCommand[] {
  if (param('application_id') !== platform.bot.id) throw new ApiError('missingAccess', undefined, true);
  return platform.commands.filter((command) => command.guild_id === guildId);
}

function overwriteCommands(call: Call, guildId?: string): RegisteredCommand[] {
  const { platform } = call;
  const old = commandsOf(call, guildId);
  const commands = parseBody(z.array(commandBody), call.body);
  checkCommands(commands);
  const isEntryPoint = ({ type }: { type: number }): boolean => type === COMMAND.entryPoint;
  if (old.some(isEntryPoint) && !commands.some(isEntryPoint)) throw new ApiError('entryPointLeftOut');
  platform.commands = [
    ...platform.commands.filter((command) => !old.includes(command)),
    ...commands.map((command) => ({
      default_member_permissions: null,
      ...command,
      id:
        old.find(({ type, name }) => type === command.type && name === command.name)?.id ?? platform.newId(),
      application_id: platform.bot.id,
      version: platform.newId(),
      guild_id: guildId,
    })),
  ];
  return commandsOf(call, guildId);
}

function userOf(platform: Platform, id: string): User {
  const user = id === '@me' ? platform.bot : platform.users.get(id);
  if (!user) throw new ApiError('unknownUser');
  return user;
}

function application({ platform: { bot } }: Call): object {
  return {
    id: bot.id,
    name: bot.name,
    description: '',
    icon: null,
    flags: 0,
    bot_public: true,
    bot: userPayload(bot),
  };
}

export const applicationRoutes: Routes = {
  'GET /gateway/bot': ({ platform }) => ({
    url: platform.gatewayUrl,
    shards: platform.options.shardCount ?? 1,
    session_start_limit: platform.sessionStartLimit,
  }),
  'GET /applications/@me': application,
  'GET /oauth2/applications/@me': application,
  'GET /applications/{application_id}/commands': (call) => commandsOf(call),
  'PUT /applications/{application_id}/commands': (call) => overwriteCommands(call),
  'GET /applications/{application_id}/guilds/{guild_id}/commands': (call) =>
    commandsOf(call, guildOf(call).id),
  'PUT /applications/{application_id}/guilds/{guild_id}/commands': (call) =>
    overwriteCommands(call, guildOf(call).id),
  'GET /users/{user_id}': ({ platform, param }) => userPayload(userOf(platform, param('user_id'))),
  'POST /users/@me/channels': ({ platform, body }) => {
    const { recipient_id: id } = parseBody(z.object({ recipient_id: snowflake }), body);
    return channelPayload(dmChannel(platform, userOf(platform, id)));
  },
};
