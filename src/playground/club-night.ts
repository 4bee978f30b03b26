import type { Sandbox } from './sandbox.ts';
import { until } from './until.ts';

const SIGN_UPS = 22;

/** The first resident posts an open call in #general, and members of every club sign up. The visitor does the splitting. */
export async function stageClubNight({ community: { residents, server } }: Sandbox): Promise<void> {
  // Every other resident comes first, so that all the clubs are there.
  const [organiser, ...guests] = [0, 1]
    .flatMap((parity) => residents.filter((_, index) => index % 2 === parity))
    .slice(0, SIGN_UPS)
    .map(({ person }) => person);
  if (!organiser) throw new Error('The community is empty');
  const known = server.general.posts.length;
  const preview = await organiser.run('plan', { what: 'Club night', open: true, when: 'thursday 7pm' });
  // The labels depend on the language. Both messages have their main button first.
  await organiser.press(preview, preview.buttons[0] ?? '');
  const call = await until('the open call', () => server.general.posts[known]);
  for (const guest of guests) await guest.press(call, call.buttons[0] ?? '');
}
