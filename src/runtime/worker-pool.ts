import { extname } from 'node:path';
import { Piscina } from 'piscina';

export type PoolOptions = Omit<
  NonNullable<ConstructorParameters<typeof Piscina>[0]>,
  'filename' | 'execArgv'
>;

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
  return new Piscina<Task, Result>({
    ...options,
    recordTiming: false,
    filename: new URL(`${name}${extension}`, moduleUrl).href,
    execArgv: extension === '.ts' ? ['--import', 'tsx'] : [],
  });
}
