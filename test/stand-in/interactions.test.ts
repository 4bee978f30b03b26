import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import { MINUTE_MS } from '../../src/runtime/clock.ts';
import { checkModal } from '../../src/stand-in/discord/rules.ts';
import { withClient } from './plain-client.ts';

const EPHEMERAL = 64;
const option = (type: number, name: string, more = {}) => ({ type, name, description: name, ...more });
const row = (...components: object[]) => ({ type: 1, components });
const BUTTONS = [row({ type: 2, style: 1, label: 'Yes', custom_id: 'yes' })];
const MODAL = {
  custom_id: 'form',
  title: 'Form',
  components: [
    { type: 18, label: 'Name', component: { type: 4, style: 1, custom_id: 'name', max_length: 5 } },
    { type: 18, label: 'Who', component: { type: 5, custom_id: 'who', required: false } },
  ],
};

async function withCommands() {
  const world = await withClient();
  await world.client.application.commands.set([
    { name: 'ask', description: 'Ask' },
    { name: 'admin', description: 'Admin', default_member_permissions: '32' },
    {
      name: 'deep',
      description: 'Deep',
      options: [
        option(1, 'down', {
          options: [
            option(3, 'what', { required: true, autocomplete: true }),
            option(4, 'people', { min_value: 2, max_value: 25 }),
            option(6, 'who'),
            option(11, 'file'),
          ],
        }),
      ],
    },
  ]);
  /** Starts a member's action, and gives the interaction that the client receives and the member's answer to come. */
  async function receive(act: () => Promise<unknown>) {
    const received = once(world.client, 'interactionCreate');
    const answer = act();
    answer.catch(() => {});
    return [(await received)[0], answer];
  }
  return { ...world, receive };
}

describe('interactions on the stand-in', () => {
  it('delivers options, resolved members and a served attachment', async () => {
    const { ann, bo, receive, discord } = await withCommands();
    const file = { name: 'my week.ics', data: 'BEGIN:VCALENDAR' };
    const [interaction, answer] = await receive(() =>
      ann.run('deep down', { what: [bo], people: 3, who: bo, file }),
    );
    await interaction.reply({ content: 'Done', flags: EPHEMERAL });

    expect(interaction.options.getSubcommand()).toBe('down');
    expect(interaction.options.getString('what')).toBe(`<@${bo.id}>`);
    expect(interaction.options.getMember('who').displayName).toBe('Bo');
    expect(await (await fetch(interaction.options.getAttachment('file').url)).text()).toBe(file.data);
    expect(await answer).toMatchObject({ text: 'Done', ephemeral: true });
    expect(discord.violations).toEqual([]);
  });

  it('lets a member send only what the client would', async () => {
    const { ann } = await withCommands();
    await expect(ann.run('deep')).rejects.toThrow('no command');
    await expect(ann.run('admin')).rejects.toThrow('no command');
    await expect(ann.run('deep down')).rejects.toThrow('required');
    await expect(ann.run('deep down', { what: 'x', people: 26 })).rejects.toThrow('at most 25');
    await expect(ann.run('deep down', { what: 'x', people: 2.5 })).rejects.toThrow('whole number');
    await expect(ann.run('deep down', { what: 'x', colour: 'red' })).rejects.toThrow('no option');
  });

  it('refuses commands that Discord would not register', async () => {
    const { client } = await withCommands();
    const register = (options: object[]) =>
      client.application.commands.set([{ name: 'x', description: 'x', options }]);
    await expect(register([option(3, 'a'), option(3, 'b', { required: true })])).rejects.toThrow(
      'come first',
    );
    await expect(register([option(1, 'a'), option(3, 'b')])).rejects.toThrow('mixed');
    await expect(register([option(3, 'Upper')])).rejects.toMatchObject({ code: 50035 });
  });

  it('kills the token after three seconds', async () => {
    const { ann, receive, discord } = await withCommands();
    const [interaction, answer] = await receive(() => ann.run('ask'));
    await expect(answer).rejects.toThrow('not answered within 3 seconds');
    await expect(interaction.reply('Late')).rejects.toMatchObject({ code: 10062 });
    expect(discord.violations).toEqual(['/ask was not answered within 3 seconds']);
  });

  it('takes one first response, of a type that suits the interaction', async () => {
    const { ann, receive, rest } = await withCommands();
    const [{ id, token }] = await receive(() => ann.run('ask'));
    const respond = (type: number) =>
      rest.post(`/interactions/${id}/${token}/callback`, { body: { type }, auth: false });
    await expect(respond(6)).rejects.toMatchObject({ code: 50035 });
    await respond(5);
    await expect(respond(5)).rejects.toMatchObject({ code: 40060 });
  });

  it('fills a deferral with the first follow-up, keeps its visibility, and expires after 15 minutes', async () => {
    const { ann, receive, clock, rest } = await withCommands();
    const [interaction, pending] = await receive(() => ann.run('ask'));
    await interaction.deferReply({ flags: EPHEMERAL });
    await interaction.followUp('First');
    await interaction.followUp('Second');

    const answer = await pending;
    expect(answer).toMatchObject({ text: 'First', ephemeral: true });
    expect(answer.followUps).toMatchObject([{ text: 'Second', ephemeral: false }]);
    const throughChannel = rest.patch(`/channels/${answer.channelId}/messages/${answer.id}`, {
      body: { content: 'x' },
    });
    await expect(throughChannel).rejects.toMatchObject({ code: 10008 });
    clock.advance(15 * MINUTE_MS + 1);
    await expect(interaction.editReply('Late')).rejects.toMatchObject({ code: 50027 });
  });

  it('reports a private message written into a public deferral', async () => {
    const { ann, receive, discord } = await withCommands();
    const [interaction, answer] = await receive(() => ann.run('ask'));
    await interaction.deferReply();
    await interaction.followUp({ content: 'Secret', flags: EPHEMERAL });
    expect((await answer).ephemeral).toBe(false);
    expect(discord.violations).toEqual([expect.stringContaining('meant to be ephemeral')]);
  });

  it('resolves a deferred click to the edit, and keeps ephemeral messages from others', async () => {
    const { ann, bo, receive } = await withCommands();
    const [command, pending] = await receive(() => ann.run('ask'));
    await command.reply({ content: 'Sure?', components: BUTTONS, flags: EPHEMERAL });
    const question = await pending;
    await expect(bo.press(question, 'Yes')).rejects.toThrow('cannot see');
    expect(() => ann.react(question, '✅')).toThrow('no reactions');

    const [click, answer] = await receive(() => ann.press(question, 'Yes'));
    await click.deferUpdate();
    await click.editReply({ content: 'Good', components: [] });
    expect(await answer).toMatchObject({ id: question.id, text: 'Good', buttons: [] });
  });

  it('carries a modal there and back, and refuses a modal in answer to it', async () => {
    const { ann, bo, receive, rest } = await withCommands();
    const [command, pending] = await receive(() => ann.run('ask'));
    await command.showModal(MODAL);
    const form = await pending;
    await expect(ann.submit(form, 'Too long')).rejects.toThrow('1 to 5 characters');

    const [{ id, token, fields }] = await receive(() => ann.submit(form, { Name: 'Ann', who: bo }));
    expect(fields.getTextInputValue('name')).toBe('Ann');
    expect([...fields.getSelectedUsers('who').keys()]).toEqual([bo.id]);
    const again = rest.post(`/interactions/${id}/${token}/callback`, {
      body: { type: 9, data: MODAL },
      auth: false,
    });
    await expect(again).rejects.toMatchObject({ code: 50035 });
  });

  it.each([
    ['2 to 10 options', { type: 21, options: [{ label: 'a', value: 'a' }] }],
    ['1 to 10 options', { type: 22, options: [...'abcdefghijk'].map((value) => ({ label: value, value })) }],
    ['up to 10 files', { type: 19, max_values: 11 }],
  ])("holds a modal's input to %s", (limit, input) => {
    const components = [{ type: 18, label: 'Pick', component: { ...input, custom_id: 'pick' } }];
    expect(() => checkModal({ ...MODAL, components })).toThrow(limit);
  });

  it("completes an option in the member's locale", async () => {
    const { server, receive } = await withCommands();
    const eva = server.addMember('Eva', { locale: 'de' });
    const [interaction, answer] = await receive(() => eva.autocomplete('deep down', 'what', 'Ber'));
    await interaction.respond([{ name: interaction.locale, value: interaction.options.getFocused() }]);
    expect(await answer).toEqual([{ name: 'de', value: 'Ber' }]);
  });
});
