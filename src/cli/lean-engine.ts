// V8 sizes itself for the machine, not for the program. These flags are set from within, so that they hold
// however the bot is started. They apply to worker threads too.
import { PerformanceObserver } from 'node:perf_hooks';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';
import { systemClock } from '../runtime/clock.ts';
import { RateLimit } from '../runtime/rate-limit.ts';

/** The young generation is two halves of this size. */
const YOUNG_HALF_BYTES = { least: 2 * 2 ** 20, most: 16 * 2 ** 20 };
/** More collections than this cost more than the memory that they save. A start and a preview are bursts. */
const COLLECTIONS = { burst: 200, intervalMs: 100 };

/** Call it before loading the bot, which is when the young generation would grow to 32 MB or more. */
export function keepEngineLean(): void {
  // On a machine with memory to spare, V8 lets the heap grow to four times what is in use before collecting.
  setFlagsFromString('--heap-growing-percent=25');
  // Optimising undici's HTTP parser takes 25 MB and a core, just as the first commands arrive.
  setFlagsFromString('--no-wasm-tier-up --no-wasm-dynamic-tiering');
  growYoungOnlyWhenBusy();
}

/** The young generation's limit is fixed once Node has started, but the factor by which it grows is not. */
function growYoungOnlyWhenBusy(): void {
  const collections = new RateLimit(systemClock, COLLECTIONS);
  // The factor is set again each time, because on Node 20 every new thread sets it back.
  const allowGrowth = (allowed: boolean): void =>
    setFlagsFromString(`--semi-space-growth-factor=${allowed ? 2 : 1}`);
  allowGrowth(false);
  new PerformanceObserver((list) => {
    const isBusy = list.getEntries().some(() => collections.take('') > 0);
    allowGrowth(2 * youngHalfBytes() <= (isBusy ? YOUNG_HALF_BYTES.most : YOUNG_HALF_BYTES.least));
  }).observe({ type: 'gc' });
}

function youngHalfBytes(): number {
  const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  return young ? young.space_used_size + young.space_available_size : 0;
}
