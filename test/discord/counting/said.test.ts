import { describe, expect, it } from 'vitest';
import { messageSchema, saidIn } from '../../../src/discord/counting/said.ts';

const NOW = Date.parse('2027-03-01T09:00:00Z');

function said(fields) {
  const message = { id: '1', channel_id: '2', author: { id: 'ann' }, timestamp: '2027-03-01T08:00:00Z' };
  return saidIn(messageSchema.parse({ ...message, ...fields }), NOW);
}

describe('what a message says', () => {
  it('keeps an old date, and takes an impossible one for now', () => {
    expect(said({ timestamp: '2025-01-01T00:00:00.000000+00:00' }).at).toBe(Date.parse('2025-01-01T00:00Z'));
    for (const timestamp of ['2004-04-15T00:00:00Z', '2030-01-01T00:00:00Z', 'soon']) {
      expect(said({ timestamp }).at).toBe(NOW);
    }
  });

  it('names nobody in a reply to a deleted message, or in a forward', () => {
    expect(said({ type: 19, referenced_message: null })).toMatchObject({
      addressed: true,
      repliedTo: undefined,
    });
    expect(said({ type: 0, referenced_message: { author: { id: 'bo' } } }).repliedTo).toBeUndefined();
  });

  it('leaves bots out of those addressed', () => {
    expect(said({ mentions: [{ id: 'bo' }, { id: 'robot', bot: true }] }).mentioned).toEqual(['bo']);
  });
});
