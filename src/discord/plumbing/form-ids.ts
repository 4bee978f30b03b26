// A phone shows a form as it first saw that form's id, old values included (discord-api-docs, issue 7554).
// So every form goes out under an id that ends in a digest of what it shows. A form's own id may take 93 characters.
import { createHash } from 'node:crypto';
import type { APIModalInteractionResponseCallbackData, ModalBuilder } from 'discord.js';

const DIGEST_LENGTH = 6;
const DIGEST = new RegExp(`#[\\w-]{${DIGEST_LENGTH}}$`);

export function withDigestInId(modal: ModalBuilder): APIModalInteractionResponseCallbackData {
  const form = modal.toJSON();
  const digest = createHash('sha256').update(JSON.stringify(form)).digest('base64url');
  return { ...form, custom_id: `${form.custom_id}#${digest.slice(0, DIGEST_LENGTH)}` };
}

/** The id that a submitted form was built with. */
export function withoutDigest(customId: string): string {
  return customId.replace(DIGEST, '');
}
