import pLimit, { type LimitFunction } from 'p-limit';

/** Lets only so many requests to one host run at once. Idle hosts cost nothing. */
export class HostGate {
  readonly #size: number;
  readonly #hosts = new Map<string, { limit: LimitFunction; users: number }>();

  constructor(size: number) {
    this.#size = size;
  }

  async run<T>(host: string, request: () => Promise<T>): Promise<T> {
    const gate = this.#hosts.get(host) ?? { limit: pLimit(this.#size), users: 0 };
    this.#hosts.set(host, gate);
    gate.users++;
    try {
      return await gate.limit(request);
    } finally {
      if (--gate.users === 0) this.#hosts.delete(host);
    }
  }
}
