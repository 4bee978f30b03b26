// V8 sizes itself for the machine, not for the program. These flags are set from within, so that they hold
// however the bot is started. They apply to worker threads too.
import { PerformanceObserver } from 'node:perf_hooks';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** A half of the young generation may be this share of the old one. With less, collecting takes more CPU. */
const YOUNG_SHARE = 1 / 12;
const LARGEST_YOUNG_BYTES = 16 * 2 ** 20;

/** Call it before loading the bot, which is when the young generation would grow to 32 MB or more. */
export function keepEngineLean(): void {
  // On a machine with memory to spare, V8 lets the heap grow to four times what is in use before collecting.
  setFlagsFromString('--heap-growing-percent=20');
  // Optimising undici's HTTP parser takes 25 MB and a core, just as the first commands arrive.
  setFlagsFromString('--no-wasm-tier-up --no-wasm-dynamic-tiering');

  // The young generation's limit is fixed once Node has started, but the factor by which it grows is not.
  // It is set after every collection, because on Node 20 each new thread sets it back.
  const steer = (): void => setFlagsFromString(`--semi-space-growth-factor=${youngMayDouble() ? 2 : 1}`);
  steer();
  new PerformanceObserver(steer).observe({ type: 'gc' });
}

function youngMayDouble(): boolean {
  const spaces = getHeapSpaceStatistics();
  const capacityOf = (name: string): number => {
    const space = spaces.find(({ space_name }) => space_name === name);
    return space ? space.space_used_size + space.space_available_size : 0;
  };
  return 2 * capacityOf('new_space') <= Math.min(capacityOf('old_space') * YOUNG_SHARE, LARGEST_YOUNG_BYTES);
}
