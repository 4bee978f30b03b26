/**
 * A setting, file or argument that an operator gave and that cannot be used. The message is English: the cause,
 * then a next step. What a member did wrong is a `Refusal`, whose wording is in the catalogue.
 */
export class InputError extends Error {
  override readonly name = 'InputError';
}
