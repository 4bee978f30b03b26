import { InteractionContextType, SlashCommandBuilder, type SlashCommandIntegerOption } from 'discord.js';
import { type Command, onServer } from '../src/discord/plumbing/handlers.ts';
import { requirePlanner } from '../src/discord/plumbing/member-rights.ts';
import { mentionedIn, rolesOfMentioned, spellOut, spellOutPlace } from '../src/discord/plumbing/spell-out.ts';
import type { PreviewDeps } from '../src/discord/previews/deps.ts';
import { planAsTyped } from '../src/discord/previews/plan-as-typed.ts';
import { planForm } from '../src/discord/previews/plan-form.ts';
import { LONGEST_TEXT, type PlanOptions } from '../src/matching/read-request.ts';
import { FEWEST_PEOPLE, MOST_AT_OPEN_CALL, MOST_PEOPLE, WIDEST_REACH } from '../src/matching/request.ts';
import { findMember } from '../src/members/member.ts';
import { suggestLengths } from '../src/phrases/when/length.ts';
import { saysNow } from '../src/phrases/when/right-now.ts';
import { suggestSchedules } from '../src/phrases/when/schedule.ts';

function headcount(option: SlashCommandIntegerOption): SlashCommandIntegerOption {
  return option.setMinValue(FEWEST_PEOPLE).setMaxValue(MOST_AT_OPEN_CALL);
}

export const plan: Command<PreviewDeps> = {
  define: (t) =>
    new SlashCommandBuilder()
      .setName('plan')
      .setDescription(t('command-plan'))
      .setContexts(InteractionContextType.Guild)
      .addStringOption((o) => o.setName('what').setDescription(t('option-what')).setMaxLength(LONGEST_TEXT))
      .addStringOption((o) => o.setName('when').setDescription(t('option-when')).setAutocomplete(true))
      .addStringOption((o) => o.setName('with').setDescription(t('option-with')))
      .addIntegerOption((o) => headcount(o.setName('people').setDescription(t('option-people'))))
      .addStringOption((o) =>
        o.setName('duration').setDescription(t('option-duration')).setAutocomplete(true),
      )
      .addStringOption((o) => o.setName('where').setDescription(t('option-where')).setMaxLength(LONGEST_TEXT))
      .addBooleanOption((o) => o.setName('open').setDescription(t('option-open')))
      .addIntegerOption((o) => headcount(o.setName('at-least').setDescription(t('option-at-least'))))
      .addStringOption((o) => o.setName('needs').setDescription(t('option-needs')))
      .addRoleOption((o) => o.setName('role').setDescription(t('option-role')))
      .addStringOption((o) => o.setName('without').setDescription(t('option-without')))
      .addIntegerOption((o) =>
        o.setName('reach').setDescription(t('option-reach')).setMinValue(1).setMaxValue(WIDEST_REACH),
      )
      .addIntegerOption((o) =>
        o
          .setName('strangers')
          .setDescription(t('option-strangers'))
          .setMinValue(0)
          .setMaxValue(MOST_PEOPLE - 1),
      ),
  isSlow: true,
  opensModal: ({ options }) => options.getString('what') === null,

  async run(interaction, deps, t) {
    onServer(interaction);
    const { options } = interaction;
    const text = (name: string): string | undefined => options.getString(name) ?? undefined;
    const number = (name: string): number | undefined => options.getInteger(name) ?? undefined;
    const typed: PlanOptions = {
      what: spellOut(t, text('what') ?? '', interaction),
      inTitle: mentionedIn(text('what') ?? '', interaction),
      people: number('people'),
      atLeast: number('at-least'),
      duration: text('duration'),
      when: text('when'),
      with: text('with'),
      without: text('without'),
      needs: text('needs'),
      heldRoles: rolesOfMentioned(interaction),
      open: options.getBoolean('open') ?? undefined,
      roleId: options.getRole('role')?.id,
      reach: number('reach'),
      strangers: number('strangers'),
      ...spellOutPlace(t, text('where') ?? '', interaction),
    };
    if (text('what') !== undefined) return { reply: await planAsTyped(deps, t, interaction, typed) };
    await requirePlanner(deps, interaction);
    const typedId =
      options.data.length > 0 ? deps.offeredReadings.keep(interaction.user.id, typed) : undefined;
    return { modal: planForm(t, typed, typedId) };
  },

  async autocomplete({ options, user }, { store, clock }, t) {
    const { name, value } = options.getFocused(true);
    if (name === 'duration') return suggestLengths(t, value);
    // Any other suggestion would replace the word that was typed.
    if (saysNow(value)) return [{ name: t('open-call-now-suggestion'), value }];
    const zone = (await findMember(store, user.id))?.zone ?? 'UTC';
    const typed = { when: value, duration: options.getString('duration') ?? undefined };
    return suggestSchedules(t, typed, {
      now: clock.now(),
      zone,
      title: options.getString('what') ?? undefined,
    });
  },
};
