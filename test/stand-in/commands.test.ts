import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import { withClient } from './plain-client.ts';

const PLAN_WITH = { type: 2, name: 'Plan with' };
const ME = { name: 'me', description: 'Me', options: [{ type: 1, name: 'friend', description: 'Friend' }] };
const row = (component: object) => ({ components: [{ type: 1, components: [component] }] });
const labelled = (label: string) => ({ type: 18, label, component: { type: 4, style: 1, custom_id: 'x' } });

async function withCommands() {
  const world = await withClient();
  const register = (body: object[]) =>
    world.rest.put(`/applications/${world.discord.platform.bot.id}/commands`, { body });
  const [me, planWith] = await register([ME, PLAN_WITH]);
  async function receive(act: () => Promise<unknown>) {
    const received = once(world.client, 'interactionCreate');
    const answer = act();
    return [(await received)[0], answer];
  }
  return { ...world, register, receive, me, planWith, mention: `</me friend:${me.id}>` };
}

describe('user commands on the stand-in', () => {
  const numbered = (length: number) => Array.from({ length }, (_, n) => ({ type: 2, name: `Do ${n}` }));

  it("takes 15, and one may share a slash command's name", async () => {
    const { register, planWith } = await withCommands();
    const registered = await register([ME, { type: 2, name: 'me' }, ...numbered(14)]);
    expect(new Set(registered.map(({ id }) => id)).size).toBe(16);
    expect(planWith).toMatchObject({ ...PLAN_WITH, description: '' });
  });

  it.each([
    ['a description', [{ ...PLAN_WITH, description: 'Plan' }]],
    ['options', [{ ...PLAN_WITH, options: [{ type: 3, name: 'what', description: 'What' }] }]],
    ['a long name', [{ type: 2, name: 'x'.repeat(33) }]],
    ['a repeated name', [PLAN_WITH, PLAN_WITH]],
    ['a sixteenth', numbered(16)],
    ['such a name on a slash command', [{ name: 'Plan with', description: 'Plan' }]],
  ])('refuses %s', async (_, commands) => {
    const { register } = await withCommands();
    await expect(register(commands)).rejects.toMatchObject({ code: 50035 });
  });

  it('delivers the target, and may lead to a modal', async () => {
    const { ann, bo, receive, discord } = await withCommands();
    const [interaction, opening] = await receive(() => ann.runOn('Plan with', bo));
    expect(interaction.isUserContextMenuCommand()).toBe(true);
    expect([interaction.targetId, interaction.targetMember.displayName]).toEqual([bo.id, 'Bo']);
    await interaction.showModal({ custom_id: 'form', title: 'Plan', components: [labelled('What')] });

    const form = await opening;
    const [submission, answer] = await receive(() => ann.submit(form, 'Tea'));
    await submission.reply(submission.fields.getTextInputValue('x'));
    expect((await answer).text).toBe('Tea');
    expect(discord.violations).toEqual([]);
  });

  it('keeps the two kinds apart, and hides those that need a permission', async () => {
    const { ann, bo, register } = await withCommands();
    await expect(ann.run('Plan with')).rejects.toThrow('no command');
    await expect(ann.runOn('me', bo)).rejects.toThrow('no user command');
    await register([{ ...PLAN_WITH, default_member_permissions: '32' }]);
    await expect(ann.runOn('Plan with', bo)).rejects.toThrow('no user command');
  });
});

describe('command mentions on the stand-in', () => {
  it('keeps the id of a command that keeps its name', async () => {
    const { register, me, planWith } = await withCommands();
    const again = await register([PLAN_WITH, { ...ME, description: 'Changed' }]);
    expect(again.map(({ id }) => id)).toEqual([planWith.id, me.id]);
    await register([]);
    expect((await register([ME]))[0].id).not.toBe(me.id);
  });

  it('allows one wherever Discord renders it, and escaped text anywhere', async () => {
    const { post, mention, discord } = await withCommands();
    const fields = [{ name: 'Next', value: mention }];
    await post({ content: mention, embeds: [{ title: '\\</no:1>', description: mention, fields }] });
    await post({ flags: 1 << 15, components: [{ type: 10, content: mention }] });
    expect(discord.violations).toEqual([]);
  });

  it('records one that cannot be run', async () => {
    const { post, me, planWith, discord } = await withCommands();
    const wrong = [
      '</me friend:1>',
      '</me friend:undefined>',
      `</me:${me.id}>`,
      `</me foe:${me.id}>`,
      `</Plan with:${planWith.id}>`,
    ];
    await post({ content: wrong.join(' ') });
    expect(discord.violations).toEqual(wrong.map((one) => expect.stringContaining(`${one} is not`)));
  });

  it.each([
    ['a button', (label) => row({ type: 2, style: 1, custom_id: 'x', label })],
    ['an option', (label) => row({ type: 3, custom_id: 'x', options: [{ label, value: 'x' }] })],
    ['a placeholder', (placeholder) => row({ type: 5, custom_id: 'x', placeholder })],
    ['a title', (title) => ({ embeds: [{ title }] })],
    ["a field's name", (name) => ({ embeds: [{ fields: [{ name, value: 'x' }] }] })],
    ['a footer', (text) => ({ embeds: [{ footer: { text } }] })],
  ])('records one in %s', async (_, bodyWith) => {
    const { post, mention, discord } = await withCommands();
    await post(bodyWith(mention));
    expect(discord.violations).toEqual([expect.stringContaining('does not render')]);
  });

  it("records one in a modal's label, but not in its text", async () => {
    const { ann, receive, mention, discord } = await withCommands();
    const [interaction] = await receive(() => ann.run('me friend'));
    const components = [{ type: 10, content: mention }, labelled(mention)];
    await interaction.showModal({ custom_id: 'form', title: 'Form', components });
    expect(discord.violations).toEqual([expect.stringContaining('is in a label')]);
  });
});
