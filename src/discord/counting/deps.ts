import type { Client } from 'discord.js';
import type { Log } from '../../runtime/log.ts';
import type { Communities } from '../../servers/communities.ts';
import type { ServerDeps } from '../../servers/server.ts';
/** What counting and the reading of history need. */
export interface CountingDeps extends ServerDeps {
  client: Client;
  log: Log;
  communities: Pick<Communities, 'get' | 'count' | 'flush'>;
}
