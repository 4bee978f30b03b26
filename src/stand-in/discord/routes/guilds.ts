import { ApiError } from '../api-error.ts';
import { channelPayload, guildPayload, memberPayload, rolePayload } from '../payloads.ts';
import { canSee } from '../permissions.ts';
import { channelOf, guildOf, type Routes } from './route.ts';

export const guildRoutes: Routes = {
  'GET /guilds/{guild_id}': (call) => guildPayload(guildOf(call)),
  'GET /guilds/{guild_id}/roles': (call) => {
    const guild = guildOf(call);
    return [...guild.roles.values()].map((role) => rolePayload(guild, role));
  },
  'GET /guilds/{guild_id}/channels': (call) =>
    [...guildOf(call).channels.values()]
      .filter((channel) => !channel.thread && canSee(channel, call.platform.bot))
      .map(channelPayload),
  'GET /guilds/{guild_id}/members': () => {
    throw new ApiError('missingAccess', 'the member list needs a privileged intent', true);
  },
  'GET /guilds/{guild_id}/members/{user_id}': (call) => {
    const id = call.param('user_id');
    const member = guildOf(call).members.get(id);
    if (!member) throw new ApiError(call.platform.users.has(id) ? 'unknownMember' : 'unknownUser');
    return memberPayload(member);
  },
  'GET /channels/{channel_id}': (call) => channelPayload(channelOf(call)),
};
