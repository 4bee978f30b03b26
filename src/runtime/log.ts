/** Structured logging. Fields hold ids, counts and an `err`; never a URL, a token or a member's text. */
export interface Log {
  debug(fields: object, message: string): void;
  info(fields: object, message: string): void;
  warn(fields: object, message: string): void;
  error(fields: object, message: string): void;
}
