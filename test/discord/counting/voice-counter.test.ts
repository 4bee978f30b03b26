import { expect, it } from 'vitest';
import { VOICE_MS_PER_POINT as POINT } from '../../../src/closeness/contact.ts';
import { VoiceCounter } from '../../../src/discord/counting/voice-counter.ts';

it('counts no time while a shard is cut off, and carries on with the other shard', () => {
  let now = 0;
  const points = { one: 0, two: 0 };
  const voice = new VoiceCounter({ now: () => now }, (guildId, _, [contact]) => {
    points[guildId] += contact.points;
  });
  const voice_states = ['ann', 'bo'].map((user_id) => ({ user_id, channel_id: 'lounge' }));
  voice.serverArrived({ id: 'one', voice_states }, 0);
  voice.serverArrived({ id: 'two', voice_states }, 1);
  now += POINT;
  voice.setConnected(0, false);
  now += 10 * POINT;
  voice.setConnected(0, true);
  now += POINT;
  voice.countCalls();
  expect(points).toEqual({ one: 2, two: 12 });
});
