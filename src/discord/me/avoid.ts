import type { ChatInputCommandInteraction } from 'discord.js';
import type { App } from '../../bot/app.ts';
import { avoid, stopAvoiding } from '../../members/avoid.ts';
import { requireMember } from '../../members/member.ts';
import { mention } from '../../text/markup.ts';
import type { Control, Reply } from '../plumbing/handlers.ts';
import { button, controlId, row, type View } from '../plumbing/view.ts';
import { chosenMember, people } from './people.ts';

const UNAVOID = 'me-unavoid';

export async function meAvoid(interaction: ChatInputCommandInteraction, app: App): Promise<Reply> {
  const { user } = interaction;
  const chosen = chosenMember(interaction);
  if (!chosen) return { reply: listView((await requireMember(app.store, user.id)).avoids) };
  if (!chosen.listed) return { reply: await remove(app, user.id, chosen.userId) };
  const other = mention(chosen.userId);
  if ((await avoid(app.store, user.id, chosen.userId)) === 'not-joined') {
    const content = `${other} has not joined, so I never invite them, and I keep nothing about them: **nothing was saved**. If they join later, run this again.`;
    return { reply: { content } };
  }
  return {
    reply: {
      content: `From now on I will not put you and ${other} in a plan together, on any server. Neither they nor anyone else is told.\n-# Plans that you already share stay as they are: see \`/plans\`.`,
      components: [row(button('Undo', controlId(UNAVOID, chosen.userId)))],
    },
  };
}

export const avoidControl: Control = {
  name: UNAVOID,
  run: async ({ user }, [otherId = ''], app) => ({ update: await remove(app, user.id, otherId) }),
};

async function remove({ store }: App, userId: string, otherId: string): Promise<View> {
  await stopAvoiding(store, userId, otherId);
  return { content: `${mention(otherId)} is off your avoid list.` };
}

function listView(avoids: readonly string[]): View {
  return {
    content:
      avoids.length > 0
        ? `I never put you in a plan with ${people(avoids)}. Nobody else is told.\n-# Add \`member\` and \`remove: True\` to take someone off.`
        : 'Your avoid list is empty. `/me avoid member: @someone` keeps the two of you out of the same plans, and they are not told.',
  };
}
