import { describe, expect, it } from 'vitest';
import { checkBody } from '../support/openapi.ts';
import { createWorld } from '../support/world.ts';

describe('the end-to-end harness', () => {
  it.skipIf(!checkBody)('holds request bodies to the OpenAPI description', () => {
    const check = (body: object) => checkBody('POST', '/channels/{channel_id}/messages', body);
    expect(check({ content: 'Hello' })).toBeUndefined();
    expect(check({ content: 'Hello', tts: 'loudly' })).toContain('tts');
  });

  it('fails a test over a violation or a logged error, unless it is tolerated', async () => {
    const world = await createWorld({ start: false });
    const headers = { authorization: `Bot ${world.env.DISCORD_TOKEN}` };
    await fetch(`${world.env.DISCORD_API_URL}/v10/nowhere`, { headers });
    await expect(world.close()).rejects.toThrow('violations and logged errors');
    world.tolerate(/nowhere/);
    world.logs.push({ level: 'error', message: 'interaction failed', fields: {} });
    await expect(world.close()).rejects.toThrow('violations and logged errors');
    world.tolerate(/interaction failed/);
  });
});
