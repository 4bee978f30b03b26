import { GatewayIntentBits } from 'discord.js';
import { describe, expect, it } from 'vitest';
import { Server } from '../../src/stand-in/driver/server.ts';
import { INTENTS, openStandIn, withClient } from './plain-client.ts';

describe("the stand-in's gateway", () => {
  it('refuses a privileged intent with 4014', async () => {
    const { connect, discord } = await openStandIn();
    await expect(connect({ intents: [...INTENTS, GatewayIntentBits.MessageContent] })).rejects.toThrow(
      /disallowed/i,
    );
    expect(discord.violations).toEqual([expect.stringContaining('4014')]);
  });

  it('withholds content, but not who replied to whom', async () => {
    const { ann, bo, heard, discord } = await withClient();
    bo.say({ text: 'Secret', replyTo: ann.say('Secret') });
    await discord.gateway.delivered();
    expect(heard('MESSAGE_CREATE')[1]).toMatchObject({
      type: 19,
      content: '',
      mentions: [{ id: ann.id }],
      referenced_message: { content: '', author: { id: ann.id } },
    });
  });

  it('sends only what the intents ask for, and nothing from a hidden channel', async () => {
    const { connect, server, ann, discord } = await openStandIn();
    const hidden = server.addChannel('staff', { visibleTo: [ann] });
    const { heard, client } = await connect({
      intents: [GatewayIntentBits.Guilds, GatewayIntentBits.GuildMessages],
    });
    const open = ann.say();
    ann.react(open, '✅');
    ann.say({ in: hidden });
    await discord.gateway.delivered();
    expect(heard('MESSAGE_CREATE')).toMatchObject([{ id: open.id }]);
    expect(heard('MESSAGE_REACTION_ADD')).toEqual([]);
    expect(client.channels.cache.get(hidden.id).name).toBe('___hidden___');
  });

  it('lists only the bot and those in voice, and finds others by opcode 8', async () => {
    const { connect, server, ann, bo } = await openStandIn();
    const lounge = server.addChannel('Lounge', { type: 'voice' });
    const gone = server.addMember('Gone');
    ann.joinVoice(lounge);
    gone.leave();
    const { client } = await connect();
    const guild = client.guilds.cache.get(server.id);
    expect([...guild.members.cache.keys()]).toEqual([client.user.id, ann.id]);
    expect(guild.voiceStates.cache.get(ann.id).channelId).toBe(lounge.id);
    expect([...(await guild.members.fetch({ user: [bo.id, gone.id] })).keys()]).toEqual([bo.id]);
  });

  it('tells an outage from a removal', async () => {
    const { client, server, discord } = await withClient();
    const seen = [];
    for (const name of ['guildUnavailable', 'guildAvailable', 'guildDelete', 'guildCreate']) {
      client.on(name, () => seen.push(name));
    }
    server.beginOutage();
    server.endOutage();
    server.removeBot();
    server.addBot();
    await discord.gateway.delivered();
    expect(seen).toEqual(['guildUnavailable', 'guildAvailable', 'guildDelete', 'guildCreate']);
  });

  it.each([
    ['replays what was missed on a resume', true, 'RESUMED', 1, 1],
    ['loses what was missed on a fresh identify', false, 'READY', 2, 0],
  ])('%s', async (_, resumable, greeting, greetings, messages) => {
    const { ann, heard, discord } = await withClient();
    discord.gateway.drop({ resumable });
    ann.say();
    await expect.poll(() => heard(greeting)).toHaveLength(greetings);
    expect(heard('MESSAGE_CREATE')).toHaveLength(messages);
  });

  it('duplicates, reorders and loses events on request', async () => {
    const { ann, heard, discord } = await withClient();
    const faults = ['delay', 'lose', 'duplicate'];
    discord.faults.onEvent = () => faults.shift();
    const [late, , twice] = [ann.say(), ann.say(), ann.say()];
    await expect
      .poll(() => heard('MESSAGE_CREATE').map(({ id }) => id))
      .toEqual([twice.id, twice.id, late.id]);
  });

  it("sends a server's events to its shard, and DMs to shard 0", async () => {
    const { connect, discord, ann } = await openStandIn({ shardCount: 2 });
    const far = new Server(discord, 'Far', { shard: 1 });
    const [zero, one] = await Promise.all([0, 1].map((id) => connect({ shardCount: 2, shards: [id] })));
    await zero.client.application.commands.set([{ name: 'ask', description: 'Ask' }]);
    for (const { client } of [zero, one]) {
      client.on('interactionCreate', (interaction) => void interaction.reply(`${client.options.shards}`));
    }
    expect([...one.client.guilds.cache.keys()]).toEqual([far.id]);
    expect((await far.addMember(ann).run('ask')).text).toBe('1');
    expect((await ann.in(ann.dm).run('ask')).text).toBe('0');
  });
});
