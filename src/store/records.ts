import { z } from 'zod';
import type { RecordType, StoredRecord } from './store.ts';

/** A record exists but cannot be used: it is damaged, or a newer version of Convene wrote it. */
export class RecordUnreadable extends Error {
  override readonly name = 'RecordUnreadable';
}

const envelope = z.tuple([z.string(), z.string(), z.number(), z.unknown()]);

/** Checks the value as JSON will return it, so that nothing is saved that could not be read again. */
export function encodeRecord<T>(type: RecordType<T>, id: string, value: T): string {
  const plain = JSON.stringify([type.kind, id, type.version, value]);
  const { error } = type.schema.safeParse(parseRecord(plain).value);
  if (error) throw new TypeError(`A ${type.kind} record does not fit its schema: ${faultsOf(error)}`);
  return plain;
}

export function parseRecord(plain: string): StoredRecord {
  const [kind, id, version, value] = envelope.parse(JSON.parse(plain));
  return { kind, id, version, value };
}

/** Migrates in memory only: the stored record changes when it is next written. */
export function decodeRecord<T>(type: RecordType<T>, plain: string): T {
  const record = parseRecord(plain);
  refuseNewer(type, record);
  let { value } = record;
  for (let version = record.version; version < type.version; version++) {
    const migrate = type.migrations?.[version];
    if (!migrate)
      throw new RecordUnreadable(`${type.kind} records have no migration from version ${version}.`);
    value = migrate(value);
  }
  const parsed = type.schema.safeParse(value);
  if (parsed.success) return parsed.data;
  throw new RecordUnreadable(
    `A stored ${type.kind} record does not fit its schema: ${faultsOf(parsed.error)}`,
  );
}

export function refuseNewer(type: Pick<RecordType<unknown>, 'kind' | 'version'>, record: StoredRecord): void {
  if (record.version <= type.version) return;
  throw new RecordUnreadable(
    `A ${type.kind} record was written by a newer version of Convene, and has been left as it is. Upgrade Convene.`,
  );
}

export function damaged(): RecordUnreadable {
  return new RecordUnreadable('A stored record is damaged or was changed outside Convene. Restore a backup.');
}

/** Says where and how, but never with the value, which would end up in a log. */
function faultsOf({ issues }: z.ZodError): string {
  return issues
    .slice(0, 3)
    .map(({ path, code }) => `${code} at ${path.map(String).join('.') || 'the top'}`)
    .join(', ');
}
