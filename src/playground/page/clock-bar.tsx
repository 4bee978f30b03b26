import type { VNode } from 'preact';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../runtime/clock.ts';
import { useClient } from './client.ts';
import { formatTime } from './time.ts';

const JUST_BEFORE_MS = 30 * MINUTE_MS;

/** The playground's date, and buttons that move it on. */
export function ClockBar(): VNode {
  const { screen, act } = useClient();
  const untilJustBeforeMs = (screen.upcomingAt ?? 0) - JUST_BEFORE_MS - screen.now;
  const jumps = Object.entries({
    '+1 hour': HOUR_MS,
    '+1 day': DAY_MS,
    ...(untilJustBeforeMs > 0 && { 'To the plan': untilJustBeforeMs }),
  });
  return (
    <div class="clock">
      <time>{formatTime(screen, screen.now, 'clock')}</time>
      {jumps.map(([label, byMs]) => (
        <button key={label} type="button" class="button" onClick={() => void act({ kind: 'advance', byMs })}>
          {label}
        </button>
      ))}
      {screen.hasSeries && (
        <button type="button" class="button" onClick={() => void act({ kind: 'next-round' })}>
          To the next round
        </button>
      )}
    </div>
  );
}
