import { expect, test } from 'vitest';
import { controls } from '../../src/bot/handlers.ts';
import { CONTROLS } from '../../src/discord/calendar/views.ts';
import { JOIN_IN_ZONE } from '../../src/discord/joining/join-prompt.ts';
import { english } from '../../src/text/catalogue.ts';

const pressByAdmin = {
  user: { id: '1' },
  guildId: '2',
  memberPermissions: { has: () => true },
  inCachedGuild: () => true,
  isAnySelectMenu: () => false,
};

test.each([
  'me-unavoid',
  'me-unavoid:@everyone',
  'me-unfriend:',
  'me-unfriend:1:2',
  'me-reminders',
  'me-reminders:maybe',
  'setup:no-such-action',
  'setup:refresh:again',
  'join-form:Mars/Olympus',
  `${JOIN_IN_ZONE}:Mars/Olympus`,
  `${CONTROLS.countFree}:feed`,
  `${CONTROLS.ignoreAllDay}:feed:yes`,
  CONTROLS.unlink,
])('the id %s is refused before anything is read or changed', async (id) => {
  const [name, ...args] = id.split(':');
  const control = controls.find((candidate) => candidate.name === name);
  const press = async () => control.run(pressByAdmin, args, {}, english);
  await expect(press()).rejects.toMatchObject({ reason: { key: 'refused-unreadable-control' } });
});
