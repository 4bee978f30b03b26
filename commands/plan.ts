import { InteractionContextType, SlashCommandBuilder } from 'discord.js';
import { type Command, onServer } from '../src/discord/plumbing/handlers.ts';
import { spellOut } from '../src/discord/plumbing/spell-out.ts';
import { startPlanning } from '../src/discord/previews/start-planning.ts';
import { LONGEST_TEXT, type PlanOptions, readRequest } from '../src/matching/read-request.ts';
import { FEWEST_PEOPLE, MOST_PEOPLE, WIDEST_REACH } from '../src/matching/request.ts';
import { findMember } from '../src/members/member.ts';
import { suggestDurations } from '../src/phrases/when/duration.ts';
import { suggestWhen } from '../src/phrases/when/when.ts';

const definition = new SlashCommandBuilder()
  .setName('plan')
  .setDescription('Find the closest group that is free together, and the time')
  .setContexts(InteractionContextType.Guild)
  .addStringOption((o) =>
    o
      .setName('what')
      .setDescription('What you want to do, such as Board games')
      .setRequired(true)
      .setMaxLength(LONGEST_TEXT),
  )
  .addIntegerOption((o) =>
    o
      .setName('people')
      .setDescription('How many people, you included (4 unless you say)')
      .setMinValue(FEWEST_PEOPLE)
      .setMaxValue(MOST_PEOPLE),
  )
  .addStringOption((o) =>
    o
      .setName('duration')
      .setDescription('How long, such as 2h or 90 min (2h unless you say)')
      .setAutocomplete(true),
  )
  .addStringOption((o) =>
    o
      .setName('when')
      .setDescription('Such as this weekend, friday evening or fri 7pm (the next 14 days unless you say)')
      .setAutocomplete(true),
  )
  .addStringOption((o) => o.setName('with').setDescription('@mention anyone who must be there'))
  .addStringOption((o) => o.setName('without').setDescription('@mention anyone to leave out this time'))
  .addRoleOption((o) => o.setName('role').setDescription('Choose the guests from this role'))
  .addIntegerOption((o) =>
    o
      .setName('reach')
      .setDescription('1: your friends, 2: friends of friends too (usual), 3: further still')
      .setMinValue(1)
      .setMaxValue(WIDEST_REACH),
  )
  .addIntegerOption((o) =>
    o
      .setName('strangers')
      .setDescription('How many of the others each guest may not know (as few as possible unless you say)')
      .setMinValue(0)
      .setMaxValue(MOST_PEOPLE - 1),
  )
  .addStringOption((o) =>
    o.setName('where').setDescription('The place, shown on the invitation').setMaxLength(LONGEST_TEXT),
  );

export const plan: Command = {
  definition,
  isSlow: true,

  async run(interaction, app) {
    onServer(interaction);
    const { options, guildId, channelId, user, locale } = interaction;
    const text = (name: string): string | undefined => options.getString(name) ?? undefined;
    const number = (name: string): number | undefined => options.getInteger(name) ?? undefined;
    const typed: PlanOptions = {
      what: spellOut(text('what') ?? '', interaction),
      people: number('people'),
      duration: text('duration'),
      when: text('when'),
      with: text('with'),
      without: text('without'),
      roleId: options.getRole('role')?.id,
      reach: number('reach'),
      strangers: number('strangers'),
      where: spellOut(text('where') ?? '', interaction),
    };
    const reply = await startPlanning(interaction, app, (member) =>
      readRequest(typed, { guildId, channelId, organiserId: user.id, member, locale, now: app.clock.now() }),
    );
    return { reply };
  },

  async autocomplete({ options, user, locale }, { store, clock }) {
    const { name, value } = options.getFocused(true);
    if (name === 'duration') return suggestDurations(value);
    const zone = (await findMember(store, user.id))?.zone ?? 'UTC';
    return suggestWhen(value, { now: clock.now(), zone, locale });
  },
};
