/** The module of one `convene` subcommand. It is loaded only when it runs, so that each starts quickly. */
export interface Subcommand {
  /** What `--help` prints: a usage line, then the arguments and options. */
  readonly help: string;
  /** Throws `Refusal` for bad input (exit status 1), and `UsageError` or a `parseArgs` error for wrong usage (2). */
  run(args: string[]): Promise<void>;
}

export class UsageError extends Error {
  override readonly name = 'UsageError';
}
