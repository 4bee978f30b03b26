import { once } from 'node:events';
import { Client, GatewayIntentBits } from 'discord.js';
import { onTestFinished } from 'vitest';
import { MovableClock } from '../../src/runtime/movable-clock.ts';
import type { StandInOptions } from '../../src/stand-in/discord/platform.ts';
import { StandIn } from '../../src/stand-in/discord/stand-in.ts';
import { Server } from '../../src/stand-in/driver/server.ts';
import { checkBody } from '../support/openapi.ts';

export const INTENTS = [
  GatewayIntentBits.Guilds,
  GatewayIntentBits.GuildMessages,
  GatewayIntentBits.GuildMessageReactions,
  GatewayIntentBits.GuildVoiceStates,
];

/** A stand-in with one server and two members, and a way to connect discord.js clients that have no bot behind them. */
export async function openStandIn(options: Partial<StandInOptions> = {}) {
  const clock = new MovableClock(Date.parse('2027-03-01T09:00:00Z'));
  const discord = await StandIn.start({ clock, checkBody, ...options });
  const server = new Server(discord, 'Test server');
  const clients: Client[] = [];
  onTestFinished(async () => {
    await Promise.all(clients.map((client) => client.destroy()));
    await discord.stop();
  });

  async function connect(clientOptions = {}) {
    const client = new Client({
      intents: INTENTS,
      rest: { api: discord.env.DISCORD_API_URL },
      ...clientOptions,
    });
    const packets = [];
    clients.push(client);
    client.on('raw', (packet) => packets.push(packet));
    await Promise.all([once(client, 'clientReady'), client.login(discord.env.DISCORD_TOKEN)]);
    const heard = (name: string) => packets.filter(({ t }) => t === name).map(({ d }) => d);
    return { client, rest: client.rest, heard };
  }
  return { clock, discord, server, ann: server.addMember('Ann'), bo: server.addMember('Bo'), connect };
}

export async function withClient(options?: Partial<StandInOptions>) {
  const opened = await openStandIn(options);
  const connected = await opened.connect();
  const post = (body: object, channel = opened.server.general) =>
    connected.rest.post(`/channels/${channel.id}/messages`, { body });
  return { ...opened, ...connected, post };
}
