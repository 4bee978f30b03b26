import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  createSecretKey,
  type Hmac,
  hkdfSync,
  type KeyObject,
  randomBytes,
} from 'node:crypto';
import { InputError } from '../runtime/input-error.ts';
import type { Header } from './format.ts';

export const SECRET_KEY_PATTERN = /^[0-9a-f]{64}$/i;

const NONCE_BYTES = 12;
/** Asking for random bytes costs as much as sealing a small record, however few they are. */
const NONCES_PER_DRAW = 256;
const TAG_BYTES = 16;
/** 132 bits of the HMAC, in base64. */
const NAME_LENGTH = 22;

/**
 * The keys of one generation of a store. A rotation or a restore writes a new generation beside the old one,
 * and switches to it by replacing the header.
 */
export class Cipher {
  readonly #check: string;
  readonly #generation: string;
  readonly #namingKey: KeyObject;
  readonly #sealingKey: KeyObject;
  readonly #signingKey: KeyObject;
  #unusedNonces = Buffer.alloc(0);

  private constructor(secretKey: string, generation: string) {
    const derive = (purpose: string): Buffer =>
      Buffer.from(hkdfSync('sha256', Buffer.from(secretKey, 'hex'), generation, `convene ${purpose}`, 32));
    this.#generation = generation;
    this.#namingKey = createSecretKey(derive('names'));
    this.#sealingKey = createSecretKey(derive('values'));
    this.#signingKey = createSecretKey(derive('backups'));
    this.#check = derive('check').toString('base64url');
  }

  static create(secretKey: string): Cipher {
    if (!SECRET_KEY_PATTERN.test(secretKey)) throw new InputError('SECRET_KEY must be 64 hex digits.');
    return new Cipher(secretKey, randomBytes(9).toString('base64url'));
  }

  /** `undefined` if the header was made with another secret. */
  static unlock({ generation, check }: Header, secretKey: string): Cipher | undefined {
    const cipher = new Cipher(secretKey, generation);
    return cipher.#check === check ? cipher : undefined;
  }

  /** The only plain text in a store: its format, its generation, and a way to recognise the right secret. */
  header(format: number): string {
    return JSON.stringify({ format, generation: this.#generation, check: this.#check });
  }

  keyOf(kind: string, id: string): string {
    const name = createHmac('sha256', this.#namingKey).update(JSON.stringify([kind, id]));
    return `${this.#generation}.${name.digest('base64url').slice(0, NAME_LENGTH)}`;
  }

  owns(key: string): boolean {
    return key.startsWith(`${this.#generation}.`);
  }

  /** The key is authenticated too, so a value cannot be passed off as another record's. */
  seal(key: string, plain: string): string {
    const nonce = this.#newNonce();
    const cipher = createCipheriv('aes-256-gcm', this.#sealingKey, nonce).setAAD(Buffer.from(key));
    const parts = [nonce, cipher.update(plain, 'utf8'), cipher.final(), cipher.getAuthTag()];
    return Buffer.concat(parts).toString('base64');
  }

  /** `undefined` if the value was changed or moved. */
  unseal(key: string, sealed: string): string | undefined {
    const bytes = Buffer.from(sealed, 'base64');
    try {
      const decipher = createDecipheriv('aes-256-gcm', this.#sealingKey, bytes.subarray(0, NONCE_BYTES), {
        authTagLength: TAG_BYTES,
      });
      decipher.setAAD(Buffer.from(key)).setAuthTag(bytes.subarray(-TAG_BYTES));
      const plain = decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES));
      decipher.final();
      return plain.toString('utf8');
    } catch {
      return undefined;
    }
  }

  signer(): Hmac {
    return createHmac('sha256', this.#signingKey);
  }

  #newNonce(): Buffer {
    const unused =
      this.#unusedNonces.length > 0 ? this.#unusedNonces : randomBytes(NONCES_PER_DRAW * NONCE_BYTES);
    this.#unusedNonces = unused.subarray(NONCE_BYTES);
    return unused.subarray(0, NONCE_BYTES);
  }
}
