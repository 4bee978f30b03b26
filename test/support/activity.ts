// Tells whether code in this process still has work in flight, without that code keeping any count.
//
// Asynchronous work always waits for something that Node can see: a timer, an immediate, a file, a connection
// or a worker thread. A request or a download has a deadline, so its timer is pending for as long as it is.
import { AsyncLocalStorage, createHook } from 'node:async_hooks';
import { Piscina } from 'piscina';

/** A timer or an immediate, with the fields that Node keeps on it. */
interface Timer {
  hasRef(): boolean;
  _destroyed: boolean;
  _idleTimeout?: number;
  _repeat?: number | null;
}

/**
 * Where the timers are set that wait for a later time and not for work: a `Clock`, the gateway's heartbeat, and the
 * closing of a spare connection to PostgreSQL.
 */
const ALARM = /runtime[\\/]clock\.[jt]s|WebSocketShard\.onMessage|Pool\._release/;
/** Node's names for its requests to the operating system. */
const SYSTEM_REQUEST = /^(FSReq|CloseReq|GetAddrInfo|Connect)/;

const current = new AsyncLocalStorage<Activity>();

const hook = createHook({
  init(_id, type, _trigger, resource) {
    if (type === 'Timeout' || type === 'Immediate') current.getStore()?.noteTimer(resource as Timer);
  },
});

const runInThread = Piscina.prototype.run;
Piscina.prototype.run = function (...args) {
  const result = runInThread.apply(this, args);
  current.getStore()?.noteTask(result);
  return result;
};

const watching = new Set<Activity>();

/** Follows whatever is started inside `run`, and all that this starts in turn. */
export class Activity {
  /** Rises whenever a timer is set or a thread is given a task. */
  begun = 0;
  /** Each with an error whose stack says where it was set. One that is due is work wherever it was set. */
  readonly #timers = new Map<Timer, Error | 'due'>();
  readonly #tasks = new Set<Promise<unknown>>();

  constructor() {
    watching.add(this);
    hook.enable();
  }

  run<T>(work: () => T): T {
    return current.run(this, work);
  }

  /** Describes one thing that is in flight, or gives `undefined` if nothing is. */
  inFlight(): string | undefined {
    if (this.#tasks.size > 0) return 'a task in a worker thread';
    for (const [timer, origin] of this.#timers) {
      if (isWork(timer, origin))
        return `a timer of ${timer._idleTimeout ?? 0} ms: ${origin === 'due' ? origin : origin.stack}`;
      this.#timers.delete(timer);
    }
    return process.getActiveResourcesInfo().find((name) => SYSTEM_REQUEST.test(name));
  }

  noteTimer(timer: Timer): void {
    this.begun++;
    this.#timers.set(timer, (timer._idleTimeout ?? 0) <= 1 ? 'due' : new Error('set here'));
  }

  noteTask(task: Promise<unknown>): void {
    this.begun++;
    this.#tasks.add(task);
    const forget = () => this.#tasks.delete(task);
    task.then(forget, forget);
  }

  /** The hooks slow every promise down, so they are on only while something is watched. */
  close(): void {
    watching.delete(this);
    if (watching.size > 0) return;
    hook.disable();
    current.disable();
  }
}

function isWork(timer: Timer, origin: Error | 'due'): boolean {
  if (timer._destroyed || timer._repeat || !timer.hasRef()) return false;
  return origin === 'due' || !ALARM.test(callerIn(origin));
}

/** The first frame of the stack that is neither Node's own nor this file's. */
function callerIn({ stack = '' }: Error): string {
  const [, ...frames] = stack.split('\n');
  return frames.find((frame) => !/node:|<anonymous>\)|support[\\/]activity/.test(frame)) ?? '';
}
