import type { Client } from 'discord.js';
import type { MatchingDeps } from '../../matching/deps.ts';
import type { Throttle } from '../../matching/throttle.ts';
import type { ChangeDeps } from '../../plans/use-cases/changing.ts';
import type { Log } from '../../runtime/log.ts';
import type { Catalogue } from '../../text/catalogue.ts';
import type { AfterJoining } from '../joining/after-joining.ts';
import type { OfferedReadings } from './offered-readings.ts';
/** The dependencies for finding a group, showing its preview and sending it. */
export interface PreviewDeps extends MatchingDeps, ChangeDeps {
  client: Client;
  log: Log;
  catalogue: Catalogue;
  throttle: Throttle;
  afterJoining: AfterJoining;
  offeredReadings: OfferedReadings;
}
