import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { AttachmentBuilder, EmbedBuilder } from 'discord.js';
import type { App } from '../../bot/app.ts';
import type { Control } from '../plumbing/handlers.ts';
import { button, COLOURS, linkButton, row, type View } from '../plumbing/view.ts';
import { countsOn } from './join-flow.ts';
import { ABOUT } from './join-views.ts';

const PRIVACY_POLICY = 'privacy-policy';

const COMMANDS = [
  '`/join` opts you in, with your time zone and usual hours.',
  '`/plan what: Board games` suggests people and a time. Only you see it until you send it.',
  '`/plans` lists what is coming up.',
  '`/calendar link` keeps plans clear of your busy times.',
  '`/me` has your week, hours, away dates, friends, avoid list and reminders.',
  '`/setup` is for those who manage the server.',
];

export async function helpView(app: App, guildId: string | null): Promise<View> {
  // Help must work while the store is down, and to tell of counting that is off errs on the safe side.
  const counting = await countsOn(app, guildId).catch(() => app.installation.counting);
  const counts = counting ? ', and a fading count of how often you interact with each other member' : '';
  const embed = new EmbedBuilder()
    .setColor(COLOURS.plain)
    .setTitle('Convene: who to ask, and when')
    .setDescription(COMMANDS.join('\n'))
    .addFields(
      {
        name: 'How I know who you know',
        value: counting
          ? 'From the friends you name with `/me friend`, and from replies, mentions, reactions, chatting in turn and time in voice between people who have both joined. It has to go both ways, and it fades. Nobody is ever shown a score.'
          : 'Only from the friends you name with `/me friend`. Counting is off here.',
      },
      {
        name: 'What is stored',
        value: `Nothing until you join. Then, encrypted: your time zone, hours and away dates, your friend and avoid lists, your calendars’ links and busy times, your plans${counts}. Never what you write, nor the titles of calendar events.`,
      },
      {
        name: 'Your privacy',
        value:
          'Nobody else sees your circle, calendar or avoid list. `/me export` gives you all your data, and `/me forget` erases it. Both also work in a direct message to me.',
      },
    );
  const url = app.installation.privacyPolicyUrl;
  const policy = url ? linkButton('Privacy policy', url) : button('Privacy policy', PRIVACY_POLICY);
  return { embeds: [embed], components: [row(policy)] };
}

export const helpControls: Control[] = [
  { name: ABOUT, run: async (interaction, _, app) => ({ reply: await helpView(app, interaction.guildId) }) },
  {
    name: PRIVACY_POLICY,
    async run() {
      // The source and the build lie at different depths below the package's root.
      const root = dirname(createRequire(import.meta.url).resolve('convene/package.json'));
      const policy = new AttachmentBuilder(await readFile(join(root, 'docs', 'privacy.md')), {
        name: 'privacy.md',
      });
      return { reply: { content: 'Here is the privacy policy.', files: [policy] } };
    },
  },
];
