import { createRequire } from 'node:module';

/**
 * Lifts discord.js's own limit of 115 gateway commands in a real minute, for runs in which weeks pass in seconds.
 * The bot already keeps to that limit on the clock that jumps. Returns a function that restores the limit.
 */
export function liftGatewayPace(): () => void {
  const fromDiscordJs = createRequire(createRequire(import.meta.url).resolve('discord.js'));
  const { prototype } = fromDiscordJs('@discordjs/ws').WebSocketShard;
  const { send } = prototype;
  prototype.send = function (payload: unknown) {
    this.sendRateLimitState.sent = 0;
    return send.call(this, payload);
  };
  return () => {
    prototype.send = send;
  };
}
