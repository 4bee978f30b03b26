import type { REST } from 'discord.js';
import { type Clock, SECOND_MS, systemClock } from '../../runtime/clock.ts';

/**
 * discord.js notes by the date when each of Discord's limits ends. Once the date is set back an hour, its count for
 * the current second would last that hour, and hold up every request after the fiftieth. This moves those ends too.
 */
export function followDateSteps(rest: REST): void {
  let startedAt = startOf(systemClock);
  const request = rest.request.bind(rest);
  rest.request = (options) => {
    const stepMs = startOf(systemClock) - startedAt;
    startedAt += stepMs;
    if (stepMs < -SECOND_MS) {
      rest.globalReset += stepMs;
      // The end of a route's limit is not in the library's public types.
      for (const route of rest.handlers.values())
        Reflect.set(route, 'reset', Reflect.get(route, 'reset') + stepMs);
    }
    return request(options);
  };
}

/** The date at which the uptime was zero. It changes only when the date is set. */
function startOf(clock: Clock): number {
  return clock.now() - clock.uptime();
}
