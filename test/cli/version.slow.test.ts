import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { convene } from '../support/run-cli.ts';
import { tempFolder } from '../support/temp-store.ts';

test("--version prints the package's version, in any folder", async () => {
  expect(await convene(tempFolder(), ['--version'])).toMatchObject({
    status: 0,
    stdout: `${manifest.version}\n`,
  });
});
