import { extname } from 'node:path';
import { Piscina } from 'piscina';

type PiscinaOptions = NonNullable<ConstructorParameters<typeof Piscina>[0]>;
export type PoolOptions = Omit<PiscinaOptions, 'filename' | 'execArgv'>;

/** Where every pool comes from. A process that runs one bot after another can replace `start` to reuse threads. */
export const pools = {
  start: (options: PiscinaOptions): Piscina => new Piscina(options),
};

/**
 * Starts a pool on the worker module `name` (without extension) that lies beside `moduleUrl`.
 * The build runs JavaScript; tests run the TypeScript source, which a worker needs tsx to load.
 */
export function workerPool<Task, Result>(
  moduleUrl: string,
  name: string,
  options: PoolOptions,
): Piscina<Task, Result> {
  const extension = extname(new URL(moduleUrl).pathname);
  return pools.start({
    ...options,
    recordTiming: false,
    filename: new URL(`${name}${extension}`, moduleUrl).href,
    execArgv: extension === '.ts' ? ['--import', 'tsx'] : [],
  });
}
