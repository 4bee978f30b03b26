import { ComponentType } from 'discord.js';
import { findMember } from '../../members/member.ts';
import { Refusal } from '../../text/refusal.ts';
import { type Control, type ControlInteraction, picked } from '../plumbing/handlers.ts';
import type { View } from '../plumbing/view.ts';
import { linkFeed, showFeed, unlinkFeed } from './actions.ts';
import { LINK_MODAL, linkModal, NAME_FIELD, URL_FIELD } from './link-modal.ts';
import { CONTROLS } from './views.ts';

function typed(interaction: ControlInteraction, id: string): string | undefined {
  const field = interaction.isModalSubmit() ? interaction.fields.fields.get(id) : undefined;
  return field?.type === ComponentType.TextInput ? field.value : undefined;
}

const submitLink: Control = {
  name: LINK_MODAL,
  async run(interaction, _args, app) {
    const { guildId, user } = interaction;
    const link = (): Promise<View> =>
      linkFeed(app, user.id, typed(interaction, URL_FIELD) ?? '', typed(interaction, NAME_FIELD));
    if (guildId && !(await findMember(app.store, user.id))) {
      app.afterJoining.leave(guildId, user.id, link);
      throw new Refusal(
        'You have not joined yet. Run `/join`, such as `/join timezone: Berlin`, and I will then link this calendar.',
      );
    }
    return { reply: await link() };
  },
};

function optionControl(option: 'countFree' | 'ignoreAllDay'): Control {
  return {
    name: CONTROLS[option],
    async run({ user }, [feedId = '', value], app) {
      await app.feeds.setOptions(user.id, feedId, { [option]: value === '1' });
      return { update: await showFeed(app, user.id, feedId) };
    },
  };
}

/** Each looks the feed up among the presser's own, so an id is of no use to anyone else. */
export const calendarControls: readonly Control[] = [
  submitLink,
  { name: CONTROLS.add, opensModal: true, run: async () => ({ modal: linkModal() }) },
  {
    name: CONTROLS.show,
    run: async (interaction, _args, app) => ({
      reply: await showFeed(app, interaction.user.id, picked(interaction)[0] ?? ''),
    }),
  },
  optionControl('countFree'),
  optionControl('ignoreAllDay'),
  {
    name: CONTROLS.unlink,
    run: async (interaction, [feedId], app) => ({
      update: await unlinkFeed(app, interaction.user.id, feedId ?? picked(interaction)[0] ?? ''),
    }),
  },
];
