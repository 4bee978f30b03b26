// npm runs this after installing and before packing. An installation without the compiler is no failure.
import { existsSync } from 'node:fs';
import { isBuilt } from './build-stamp.mjs';

if (['typescript', 'esbuild'].every((tool) => existsSync(`node_modules/${tool}`))) {
  await import('./build.mjs');
} else if (!isBuilt()) {
  console.error(
    'Convene is not built, since the development tools are not installed. `npm start` installs them and builds.\n' +
      'To deploy without them, run `npm ci --include=dev` and then `npm prune --omit=dev`.',
  );
  if (['pack', 'publish'].includes(process.env.npm_command)) process.exitCode = 1;
}
