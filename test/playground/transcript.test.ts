import { expect, it } from 'vitest';
import { Transcript } from '../../src/playground/transcript.ts';
import { openStandIn } from '../stand-in/plain-client.ts';

it('prints a command mention as the command', async () => {
  const { discord, ann } = await openStandIn();
  const printed = new Transcript(discord.platform, 'UTC').message(ann.say('Try </me friend:123>.'));
  expect(printed).toContain('Try /me friend.');
});
