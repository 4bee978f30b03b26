import { type APIApplicationCommand, RESTJSONErrorCodes as Code, Routes } from 'discord.js';
import { refusedWith } from '../../discord/plumbing/failures.ts';
import { localised } from '../../discord/plumbing/localise-commands.ts';
import { fetchMember } from '../../discord/plumbing/member-fetcher.ts';
import { asDefinition, definitionsOf } from '../../discord/plumbing/register-commands.ts';
import { SECOND_MS } from '../../runtime/clock.ts';
import { TRANSLATED_LOCALES } from '../../text/spoken-locales.ts';
import { commands, userCommands } from '../handlers.ts';
import { type Check, demand, requireMember, Skipped } from './check.ts';
import { post } from './props.ts';
import { madeUpId } from './sample-plans.ts';

const GATEWAY_PATIENCE_MS = 10 * SECOND_MS;

export const serverChecks: Check[] = [
  {
    name: 'server',
    needs: [],
    expected: 'the application, its user, the server and the channel to be read',
    async run({ channel: { client, guildId, id } }) {
      for (const route of [
        Routes.currentApplication(),
        Routes.user(),
        Routes.guild(guildId),
        Routes.channel(id),
      ])
        await client.rest.get(route);
    },
  },
  {
    name: 'commands',
    needs: [],
    expected: 'the commands to be registered and listed',
    async run({ channel: { client }, afterwards }) {
      const route = Routes.applicationCommands(client.application.id);
      const query = new URLSearchParams({ with_localizations: 'true' });
      const list = (): Promise<APIApplicationCommand[]> =>
        client.rest.get(route, { query }) as Promise<APIApplicationCommand[]>;
      const before = (await list()).map(asDefinition);
      const own = localised((t) => definitionsOf(t, [...commands, ...userCommands]));
      // Leaving a command out would delete it, along with the permissions that servers have set for it.
      const others = before.filter(({ name }) => !own.some((command) => command.name === name));
      afterwards(() => client.rest.put(route, { body: before }));
      await client.rest.put(route, { body: [...own, ...others] });

      const listed = await list();
      for (const definition of own) {
        const { name, description_localizations: descriptions } = definition;
        const options = ('options' in definition && definition.options) || [];
        const found = listed.find((command) => command.name === name);
        demand(found, `the command ${name}`, 'a list without it');
        const count = found.options?.length ?? 0;
        demand(count === options.length, `${options.length} options in ${name}`, String(count));
        const lost = TRANSLATED_LOCALES.filter(
          (locale) => locale in (descriptions ?? {}) && !(locale in (found.description_localizations ?? {})),
        );
        demand(lost.length === 0, `every translation of ${name}`, `none in ${lost.join(', ')}`);
      }
    },
  },
  {
    name: 'members',
    needs: [],
    expected: 'members to be looked up without a privileged intent',
    async run({ channel: { guild, client } }) {
      const [botId, nobodyId] = [client.user.id, madeUpId(0)];
      const found = await guild.members.fetch({ user: [botId, nobodyId], time: GATEWAY_PATIENCE_MS });
      demand(
        found.size === 1 && found.has(botId),
        'the gateway to find the bot alone',
        `${found.size} members`,
      );
      demand(await fetchMember(guild, botId), 'the bot to be a member', 'error 10007');
      demand(!(await fetchMember(guild, nobodyId)), 'error 10007 or 10013 for a made-up id', 'a member');
    },
  },
  {
    name: 'direct message',
    needs: [],
    expected: 'a direct message to be sent',
    async run(trial) {
      const channel = await trial.channel.client.users.createDM(requireMember(trial), { cache: false });
      await post(trial, undefined, { channel }).catch((error: unknown) => {
        throw refusedWith(error, Code.CannotSendMessagesToThisUser)
          ? new Skipped('The member’s privacy settings allow no direct message from this server.')
          : error;
      });
    },
  },
];
