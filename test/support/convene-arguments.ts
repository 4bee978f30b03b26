import { join } from 'node:path';
import { compiledPath, ROOT } from './compiled.ts';

/** These scripts build first; vitest run by itself does not. */
const IS_FRESHLY_BUILT = ['test', 'test:slow'].includes(process.env.npm_lifecycle_event ?? '');

/** Node's arguments for the `convene` command. The build is what ships, so it is used when known to be fresh. */
export function conveneArguments(args: string[], built = IS_FRESHLY_BUILT): string[] {
  return [built ? join(ROOT, 'dist/src/cli/main.js') : compiledPath('src/cli/main.ts'), ...args];
}
