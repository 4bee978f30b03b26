import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Attention, dayOf } from '../../src/closeness/attention.ts';
import { Conversation } from '../../src/closeness/conversation.ts';

/** Each line is an author, or an author with what else there is to say of the message. */
function hear(lines, gapMs = 10_000) {
  const conversation = new Conversation();
  return lines.flatMap((line, index) => {
    const [author, more = {}] = [line].flat();
    const addressed = Boolean(more.repliedTo ?? more.mentioned);
    return conversation.hear({ author, at: index * gapMs, addressed, mentioned: [], ...more });
  });
}

const brief = (contacts) => contacts.map(({ from, to, points }) => `${from}>${to} ${points}`);

describe('a conversation', () => {
  it('counts a reply that also mentions as one reply', () => {
    expect(brief(hear([['a', { repliedTo: 'b', mentioned: ['b'] }]]))).toEqual(['a>b 1']);
  });

  it('shares a mention among those addressed, oneself left out', () => {
    expect(brief(hear([['a', { mentioned: ['a', 'b', 'c'] }]]))).toEqual(['a>b 0.5', 'a>c 0.5']);
    expect(hear([['a', { repliedTo: 'a' }]])).toEqual([]);
  });

  it('counts talking in turn once for each turn, not each message', () => {
    expect(brief(hear([...'abbaaab']))).toEqual(['a>b 0.25', 'b>a 0.25']);
  });

  it('shares a turn among those present', () => {
    expect(brief(hear([...'caba']))).toEqual(['a>b 0.125']);
  });

  it('does not take messages minutes apart for turns', () => {
    expect(hear([...'ababab'], 6 * 60_000)).toEqual([]);
  });

  it('gives nothing back to someone who answers everything that another posts', () => {
    const lines = Array.from({ length: 20 }, () => ['a', ['pest', { repliedTo: 'a' }]]).flat();
    expect(hear(lines).filter(({ from }) => from === 'a')).toEqual([]);
  });

  it.each([10_000, 120_000])(
    'acquaints nobody in a channel where twenty people post, one every %i ms',
    (gapMs) => {
      const authors = fc.sample(fc.noBias(fc.integer({ min: 0, max: 19 })), { seed: 3, numRuns: 20_000 });
      const attention = new Attention();
      for (const { from, to, points, at } of hear(authors.map(String), gapMs)) {
        attention.add(Number(from), Number(to), points, dayOf(at));
      }
      const ties = [];
      for (let author = 0; author < 20; author++) {
        attention.eachTie(author, dayOf(authors.length * gapMs), (other) => ties.push([author, other]));
      }
      expect(ties).toEqual([]);
    },
  );
});
