#!/usr/bin/env node
import { createRequire } from 'node:module';
import { oneLine, quoted, unquoted } from '../runtime/strings.ts';
import { loadEnvFile, misplacedToken } from './env-file.ts';
import { stopWithNpm } from './stop-with-npm.ts';
import { type Subcommand, UsageError } from './subcommand.ts';

const SUBCOMMANDS = new Map([
  ['start', 'Run the bot'],
  ['playground', 'Try the bot in a browser, with no Discord account'],
  ['demo', 'Play one plan in a sample community and print the conversation'],
  ['auto', 'Run `start` if a token is set, and otherwise `playground`'],
  ['doctor', 'Check the settings, store, key and token, and print the invite link'],
  ['selftest', 'Try in one channel what the bot relies on Discord for'],
  ['backup', 'Copy the store into an encrypted file'],
  ['restore', 'Load a backup into an empty store'],
  ['rotate-key', 'Change the key that encrypts the store'],
  ['solve', 'Answer the group queries in an instance file'],
  ['split', 'Split the people in a file into the closest groups'],
  ['busy', 'Show the busy time that the bot reads from a calendar'],
]);

const HELP = `Usage: convene COMMAND [OPTIONS]

${[...SUBCOMMANDS].map(([name, summary]) => `  ${name.padEnd(12)}${summary}`).join('\n')}

Run \`convene COMMAND --help\` for a command's options, and \`convene --version\` for the version.`;

const NEED_TOKEN = ['start', 'auto', 'doctor', 'selftest'];

const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h';

async function main([name, ...args]: string[]): Promise<void> {
  if (name === undefined) {
    console.error(HELP);
    process.exitCode = 2;
    return;
  }
  if (name === 'help' || isHelp(name)) return console.log(HELP);
  if (['--version', '-v', 'version'].includes(name))
    return console.log(createRequire(import.meta.url)('convene/package.json').version);
  if (!SUBCOMMANDS.has(name)) throw new UsageError(`There is no command ${quoted(name)}.`);

  const extension = import.meta.url.endsWith('.ts') ? 'ts' : 'js';
  const { subcommand }: { subcommand: Subcommand } = await import(`./subcommands/${name}.${extension}`);
  if (args.some(isHelp)) return console.log(subcommand.help);
  // The solver has no settings, and should not fail over a broken .env.
  if (name !== 'solve' && name !== 'split') loadEnvFile();
  const hint = NEED_TOKEN.includes(name) && !unquoted(process.env.DISCORD_TOKEN ?? '') && misplacedToken();
  if (hint) console.error(`convene: ${hint}`);
  await subcommand.run(args);
}

function isWrongUsage(error: unknown): boolean {
  if (error instanceof UsageError) return true;
  return error instanceof Error && 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS');
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

stopWithNpm();
const argv = process.argv.slice(2);
main(argv).catch((error: unknown) => {
  const cause = oneLine(error instanceof Error ? error.message : String(error));
  if (isWrongUsage(error)) {
    const command = SUBCOMMANDS.has(argv[0] ?? '') ? `convene ${argv[0]}` : 'convene';
    console.error(`convene: ${cause.replace(/\.?$/, '.')} See \`${command} --help\`.`);
    process.exitCode = 2;
  } else {
    console.error(`convene: ${cause}`);
    process.exitCode = 1;
  }
});
