import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { DurableFile } from './durable-file.ts';

export class KeyFile {
  readonly path: string;

  constructor(databasePath: string) {
    this.path = `${databasePath}.key`;
  }

  readOrCreate(): string {
    const file = new DurableFile(this.path);
    file.write(`${randomBytes(32).toString('hex')}\n`);
    file.publish();
    file.close();
    return readFileSync(this.path, 'utf8').trim();
  }
}
