import { writeFileSync } from 'node:fs';
import { KEYS_FILE, keysSource } from './text-keys.ts';

writeFileSync(KEYS_FILE, keysSource());
