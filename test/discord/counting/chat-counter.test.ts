import { describe, expect, it } from 'vitest';
import { ChatCounter } from '../../../src/discord/counting/chat-counter.ts';
import { systemClock } from '../../../src/runtime/clock.ts';

const place = { guild_id: '1', channel_id: '2' };

/** A counter that has heard Bo's message 10, and the pairs that it counts. */
function afterBoSpoke() {
  const pairs = [];
  const chat = new ChatCounter(systemClock, (_guild, _channel, contacts) =>
    pairs.push(...contacts.map(({ from, to }) => `${from}→${to}`)),
  );
  const say = (id, author, fields = {}) =>
    chat.message({ ...place, id, author: { id: author }, timestamp: new Date().toISOString(), ...fields });
  say('10', 'bo');
  return { chat, say, pairs };
}

describe('payloads without their optional fields', () => {
  it('counts a reaction that does not name the author of a message that was heard', () => {
    const { chat, pairs } = afterBoSpoke();
    for (const message_id of ['10', '9']) chat.reaction({ ...place, message_id, user_id: 'ann' });
    expect(pairs).toEqual(['ann→bo']);
  });

  it('counts each reply to a parent that Discord did not load, and none to a deleted one', () => {
    const { say, pairs } = afterBoSpoke();
    const reply = { type: 19, message_reference: { message_id: '10' } };
    say('11', 'ann', reply);
    say('12', 'ann', reply);
    say('13', 'cy', { ...reply, referenced_message: null });
    expect(pairs).toEqual(['ann→bo', 'ann→bo']);
  });
});
