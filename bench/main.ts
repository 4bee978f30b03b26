import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';

// Each folder beside this file is one benchmark, whose main.ts exports `run(args)`.
const names = readdirSync(import.meta.dirname, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);
const [name = 'solver', ...args] = process.argv.slice(2);

if (names.includes(name)) {
  console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}\n`);
  const { run } = await import(`./${name}/main.ts`);
  await run(args);
} else {
  console.error(`Usage: npm run bench -- [${names.join(' | ')}]`);
  process.exitCode = 2;
}
