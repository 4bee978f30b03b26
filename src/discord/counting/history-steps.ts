import type { Clock } from '../../runtime/clock.ts';
import { afterFailure, afterGapPage, afterPage, type History } from '../../servers/history.ts';
import type { Hearing } from './chat-counter.ts';
import type { Step } from './history-page.ts';
import { timeOf } from './said.ts';

/** The next page of the pass under way, which counts what was said before both of a pair had joined. */
export function passStep(history: History, hearing: Hearing, clock: Clock): Step | undefined {
  const { pass, covered } = history;
  const cursor = pass?.queue[0];
  if (!pass || !cursor) return undefined;
  return {
    history,
    cursor,
    admits(messageId, at) {
      const seenAt = Math.max(at, hearing.heardAt(messageId) ?? 0);
      return (serial, countedSince) => serial >= covered && serial < pass.upTo && seenAt < countedSince;
    },
    afterReading: (messages, before) =>
      afterPage(history, pass, { messages, next: before ? { ...cursor, before } : undefined }, clock.now()),
    afterFailing: () => afterFailure(history, pass, clock.now()),
  };
}

/** The next page of a gap, which counts what was said, unheard, after both had joined. */
export function gapStep(history: History, hearing: Hearing): Step | undefined {
  const gap = history.gaps?.[0];
  if (!gap) return undefined;
  return {
    history,
    cursor: gap,
    wants: ({ id }) => timeOf(id) > gap.after,
    admits(messageId, at) {
      const missed = hearing.heardAt(messageId) === undefined;
      return (_, countedSince) => missed && at >= countedSince;
    },
    afterReading: (_, before) =>
      afterGapPage(history, before ? { ...gap, before, pagesLeft: gap.pagesLeft - 1 } : undefined),
    afterFailing: () => afterGapPage(history, gap),
  };
}
