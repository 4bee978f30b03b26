import { expect, onTestFinished, test } from 'vitest';
import { type EndpointOptions, serveEndpoints } from '../../src/operations/endpoints.ts';
import { Metrics } from '../../src/operations/metrics.ts';
import { tempStore } from '../support/temp-store.ts';

async function serve(options: Partial<EndpointOptions> = {}) {
  const running = await serveEndpoints({
    host: '127.0.0.1',
    port: 0,
    metrics: new Metrics(),
    checks: {},
    ...options,
  });
  onTestFinished(() => running.stop());
  return { port: running.port, get: (path: string) => fetch(`http://127.0.0.1:${running.port}${path}`) };
}

test('/healthz names the part that fails', async () => {
  const store = await tempStore();
  const { get } = await serve({ checks: { store: () => store.ping(), gateway: async () => {} } });
  expect((await get('/healthz')).status).toBe(200);
  await store.close();
  const response = await get('/healthz?verbose');
  expect(response.status).toBe(503);
  expect(await response.json()).toEqual({ status: 'failing', checks: { store: 'failing', gateway: 'ok' } });
});

test('/healthz answers even if a check never does', async () => {
  const { get } = await serve({ checks: { stuck: () => new Promise(() => {}) } });
  expect((await get('/healthz')).status).toBe(503);
});

test("/metrics shows its own instance's figures, in seconds", async () => {
  const metrics = new Metrics();
  new Metrics().solved('timeout', 1);
  metrics.interaction('plan', 'ok', 20, 1500);
  metrics.solved('optimal', 250);
  metrics.gauge('servers', 'Servers', () => 7);
  const { get } = await serve({ metrics });
  const text = await (await get('/metrics')).text();
  expect(text.split('\n')).toEqual(
    expect.arrayContaining([
      'convene_acknowledge_seconds_sum{name="plan"} 0.02',
      'convene_interaction_seconds_sum{name="plan",outcome="ok"} 1.5',
      'convene_solve_seconds_count{status="optimal"} 1',
      'convene_servers 7',
    ]),
  );
  expect(text).not.toContain('timeout');
  expect((await get('/')).status).toBe(404);
});

test('a port in use is refused with the setting to change', async () => {
  const { port } = await serve();
  await expect(serve({ port })).rejects.toThrow(/already in use.*METRICS_PORT/);
});
