import { describe, expect, it } from 'vitest';
import { ChatCounter } from '../../../src/discord/counting/chat-counter.ts';
import { MovableClock } from '../../../src/runtime/movable-clock.ts';

const NOW = '2027-03-01T09:00:00Z';
const place = { guild_id: '1', channel_id: '2' };

/** A counter that has heard Bo's message 10, and the pairs that it counts. */
function afterBoSpoke() {
  const pairs = [];
  const chat = new ChatCounter(new MovableClock(Date.parse(NOW)), (_guild, _channel, contacts) =>
    pairs.push(...contacts.map(({ from, to }) => `${from}→${to}`)),
  );
  const say = (id, author, fields = {}) =>
    chat.message({ ...place, id, author: { id: author }, timestamp: NOW, ...fields });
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

describe('what is remembered', () => {
  const START = Date.UTC(2027, 0, 4);

  function counterAt(clock) {
    const pairs = [];
    const chat = new ChatCounter(clock, (_guild, _channel, contacts) => pairs.push(...contacts));
    let serial = 0n;
    function say(author, where = place) {
      const id = String((BigInt(clock.now() - Date.UTC(2015, 0, 1)) << 22n) + serial++);
      chat.message({ ...where, id, author: { id: author }, timestamp: new Date(clock.now()).toISOString() });
    }
    return { chat, say, pairs };
  }

  it('is the latest servers, and not every server ever heard', () => {
    const { chat, say } = counterAt({ now: () => START });
    for (let server = 0; server <= 20_000; server++) say('bo', { ...place, guild_id: String(server) });
    expect([chat.heardUntil('0'), chat.heardUntil('10001')]).toEqual([0, START]);
  });

  it.each([
    { quietMinutes: 30, contacts: 1 },
    { quietMinutes: 31, contacts: 0 },
  ])('includes who spoke for half an hour: %o', ({ quietMinutes, contacts }) => {
    let now = START;
    const { chat, say, pairs } = counterAt({ now: () => now });
    say('ann');
    say('bo');
    now += quietMinutes * 60_000;
    chat.forgetQuietChannels();
    // Back in time, where only the turns that were kept decide whether Ann answers Bo.
    now = START;
    say('ann');
    expect(pairs).toHaveLength(contacts);
  });
});
