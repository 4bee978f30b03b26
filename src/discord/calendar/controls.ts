import { z } from 'zod';
import { DATE_ORDERS } from '../../calendar/model/date-order.ts';
import { requireFeed } from '../../feeds/edit-feeds.ts';
import type { OnProgress } from '../../feeds/feed-fetcher.ts';
import { findMember } from '../../members/member.ts';
import { refusal } from '../../text/refusal.ts';
import { type JoinPromptDeps, joinPrompt } from '../joining/join-prompt.ts';
import { readArguments } from '../plumbing/control-arguments.ts';
import { type Control, picked, typedInto } from '../plumbing/handlers.ts';
import type { View } from '../plumbing/view.ts';
import {
  type CalendarDeps,
  linkFeed,
  setOwner,
  showFeed,
  type UploadDeps,
  unlinkFeed,
  uploadFeed,
} from './actions.ts';
import { DATE_ORDER_CONTROL } from './date-order.ts';
import { LINK_MODAL, linkModal, NAME_FIELD, URL_FIELD } from './link-modal.ts';
import { ADDRESS_FIELD, OWNER_FORM, ownerForm, readAddress } from './owner-form.ts';
import { showingProgress } from './progress.ts';
import { CONTROLS } from './views.ts';

export type CalendarControlDeps = UploadDeps & JoinPromptDeps;

const feedIdSchema = z.string().min(1);

const submitLink: Control<CalendarControlDeps> = {
  name: LINK_MODAL,
  async run(interaction, _args, deps, t) {
    const { guildId, user } = interaction;
    const link = (onProgress?: OnProgress): Promise<View> =>
      linkFeed(
        deps,
        t,
        user.id,
        typedInto(interaction, URL_FIELD) ?? '',
        typedInto(interaction, NAME_FIELD),
        onProgress,
      );
    if (guildId && !(await findMember(deps.store, user.id))) {
      deps.afterJoining.leave(guildId, user.id, link);
      return { reply: await joinPrompt(deps, t, { guildId, user }, t('calendar-join-first')) };
    }
    return { reply: await showingProgress(interaction, deps.clock, t, link) };
  },
};

const chooseDateOrder: Control<UploadDeps> = {
  name: DATE_ORDER_CONTROL,
  isSlow: true,
  async run({ user }, args, deps, t) {
    const [key, dateOrder] = readArguments(z.tuple([z.string(), z.enum(DATE_ORDERS)]), args);
    const file = deps.feeds.recentUpload(user.id, key);
    if (!file) throw refusal('calendar-file-gone');
    return { update: await uploadFeed(deps, t, user.id, { ...file, dateOrder }) };
  },
};

const askOwner: Control<CalendarDeps> = {
  name: CONTROLS.owner,
  opensModal: true,
  async run({ user }, args, { feeds }, t) {
    const [feedId] = readArguments(z.tuple([feedIdSchema]), args);
    return { modal: ownerForm(t, requireFeed(await feeds.list(user.id), feedId)) };
  },
};

const submitOwner: Control<UploadDeps> = {
  name: OWNER_FORM,
  isSlow: true,
  async run(interaction, args, deps, t) {
    const [feedId] = readArguments(z.tuple([feedIdSchema]), args);
    const owner = readAddress(typedInto(interaction, ADDRESS_FIELD) ?? '');
    return { update: await setOwner(deps, t, interaction.user.id, { feedId, owner }) };
  },
};

function optionControl(option: 'countFree' | 'ignoreAllDay'): Control<CalendarDeps> {
  return {
    name: CONTROLS[option],
    async run({ user }, args, deps, t) {
      const [feedId, value] = readArguments(z.tuple([feedIdSchema, z.enum(['0', '1'])]), args);
      await deps.feeds.setOptions(user.id, feedId, { [option]: value === '1' });
      return { update: await showFeed(deps, t, user.id, feedId) };
    },
  };
}

/** Each looks the feed up among the presser's own, so an id is of no use to anyone else. */
export const calendarControls: readonly Control<CalendarControlDeps>[] = [
  submitLink,
  chooseDateOrder,
  askOwner,
  submitOwner,
  {
    name: CONTROLS.add,
    opensModal: true,
    run: async (_interaction, _args, _deps, t) => ({ modal: linkModal(t) }),
  },
  {
    name: CONTROLS.show,
    run: async (interaction, _args, deps, t) => ({
      reply: await showFeed(deps, t, interaction.user.id, picked(interaction)[0] ?? ''),
    }),
  },
  optionControl('countFree'),
  optionControl('ignoreAllDay'),
  {
    name: CONTROLS.unlink,
    async run(interaction, args, deps, t) {
      // A button names the feed in its id, and a menu in what was picked.
      const [feedId] = readArguments(z.tuple([feedIdSchema]), [...args, ...picked(interaction)]);
      return { update: await unlinkFeed(deps, t, interaction.user.id, feedId) };
    },
  },
];
