import type { Client } from 'discord.js';
import type { MatchingDeps } from '../../matching/deps.ts';
import type { Throttle } from '../../matching/throttle.ts';
import type { ChangeDeps } from '../../plans/use-cases/changing.ts';
import type { Log } from '../../runtime/log.ts';
import type { Catalogue } from '../../text/catalogue.ts';
import type { AfterJoining } from '../joining/after-joining.ts';
import type { OfferedReadings } from './offered-readings.ts';
/** What it takes to find a group, show it and send it. */
export interface PreviewDeps extends MatchingDeps, ChangeDeps {
  client: Client;
  log: Log;
  catalogue: Catalogue;
  throttle: Throttle;
  afterJoining: AfterJoining;
  offeredReadings: OfferedReadings;
}
