import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const root = resolve(import.meta.dirname, '../..');
/** These scripts build first; vitest run by itself does not. */
const IS_FRESHLY_BUILT = ['test', 'test:slow'].includes(process.env.npm_lifecycle_event ?? '');

/** Node's arguments for the `convene` command. The build starts sooner, so it is used when known to be fresh. */
export function conveneArguments(args: string[], built = IS_FRESHLY_BUILT): string[] {
  if (built) return [resolve(root, 'dist/src/cli/main.js'), ...args];
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
  return ['--import', tsx, resolve(root, 'src/cli/main.ts'), ...args];
}
