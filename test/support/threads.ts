import type { World } from './world.ts';

/** Makes a Discord on which only the route for it adds somebody to a thread. */
export function withoutAddingByMention({ discord, server }: World): void {
  const added = new Set([discord.platform.bot.id]);
  discord.faults.afterRequest = ({ method, path }) => {
    const userId = /\/thread-members\/(\d+)$/.exec(path)?.[1];
    if (userId && method === 'PUT') added.add(userId);
    if (userId && method === 'DELETE') added.delete(userId);
    for (const { record } of server.threads)
      for (const id of record.thread?.memberIds ?? [])
        if (!added.has(id)) record.thread?.memberIds.delete(id);
  };
}
