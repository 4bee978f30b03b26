import type { IncomingMessage } from 'node:http';
import { ApiError, demand } from './api-error.ts';
import type { Uploads } from './compose.ts';
import type { Upload } from './model.ts';

const LARGEST_REQUEST_BYTES = 25 * 1024 * 1024;

/** Half of a surrogate pair, which is what cutting text in the middle of an emoji leaves. */
const BROKEN_CHARACTER = /\p{Surrogate}/u;

function parseJson(text: string): unknown {
  const checked = (key: string, value: unknown): unknown => {
    demand(typeof value !== 'string' || !BROKEN_CHARACTER.test(value), `${key} holds half a character`);
    return value;
  };
  try {
    return text ? JSON.parse(text, checked) : undefined;
  } catch (error) {
    throw error instanceof ApiError ? error : new ApiError('invalidBody', 'not JSON');
  }
}

/** Node's own `buffer` goes through a Blob, which costs more than all the rest of a small request. */
function bytesOf(request: IncomingMessage): Promise<Buffer<ArrayBuffer>> {
  const chunks: Buffer[] = [];
  return new Promise((resolve, reject) => {
    request.on('data', (chunk: Buffer) => chunks.push(chunk));
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', reject);
  });
}

export async function readBody(request: IncomingMessage): Promise<{ body: unknown; uploads: Uploads }> {
  const bytes = await bytesOf(request);
  if (bytes.length > LARGEST_REQUEST_BYTES) throw new ApiError('tooLarge');
  const type = request.headers['content-type'] ?? '';
  const uploads = new Map<string, Upload>();
  if (!type.startsWith('multipart/form-data')) return { body: parseJson(String(bytes)), uploads };

  const form = await new Response(bytes, { headers: { 'content-type': type } }).formData();
  for (const [field, value] of form) {
    if (typeof value === 'string') continue;
    const data = Buffer.from(await value.arrayBuffer());
    uploads.set(field.replace(/\D/g, ''), { name: value.name, contentType: value.type, data });
  }
  return { body: parseJson(String(form.get('payload_json') ?? '{}')), uploads };
}
