import { Gauge, Histogram, Registry } from 'prom-client';
import { SECOND_MS } from '../runtime/clock.ts';

/** Three seconds is Discord's deadline for an acknowledgement. */
const BUCKET_SECONDS = [0.005, 0.025, 0.1, 0.25, 0.5, 1, 3, 10];

/** What `/metrics` shows. Labels come from short fixed lists, never from ids or members' text. */
export class Metrics {
  readonly #registry = new Registry();
  readonly #acknowledgements = this.#histogram('acknowledge', 'Time to acknowledge an interaction', ['name']);
  readonly #interactions = this.#histogram('interaction', 'Time to finish an interaction', [
    'name',
    'outcome',
  ]);
  readonly #solves = this.#histogram('solve', 'Time to search for a group', ['status']);

  constructor() {
    this.gauge('resident_memory_bytes', 'Memory that the process holds', () => process.memoryUsage.rss());
    this.gauge('uptime_seconds', 'Time since the process started', () => process.uptime());
  }

  interaction(
    name: string,
    outcome: 'ok' | 'refused' | 'failed',
    acknowledgeMs: number,
    totalMs: number,
  ): void {
    this.#acknowledgements.observe({ name }, acknowledgeMs / SECOND_MS);
    this.#interactions.observe({ name, outcome }, totalMs / SECOND_MS);
  }

  solved(status: string, ms: number): void {
    this.#solves.observe({ status }, ms / SECOND_MS);
  }

  /** Shows `read()` at each scrape, as `name` with `convene_` in front unless it starts so already. */
  gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({
      name: name.replace(/^(convene_)?/, 'convene_'),
      help,
      registers: [],
      collect: () => gauge.set(read()),
    });
    this.#registry.registerMetric(gauge);
  }

  async render(): Promise<{ contentType: string; text: string }> {
    return { contentType: this.#registry.contentType, text: await this.#registry.metrics() };
  }

  #histogram(name: string, help: string, labelNames: string[]): Histogram {
    return new Histogram({
      name: `convene_${name}_seconds`,
      help,
      labelNames,
      buckets: BUCKET_SECONDS,
      registers: [this.#registry],
    });
  }
}
