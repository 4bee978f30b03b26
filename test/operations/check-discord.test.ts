import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { checkDiscord } from '../../src/operations/check-discord.ts';
import { listenOnLoopback, shut } from '../../src/stand-in/loopback.ts';

async function checkAgainst(routes: Record<string, object>) {
  const server = createServer(({ url = '' }, response) => {
    const body = routes[url.replace('/api/v10', '')];
    response.writeHead(body ? 200 : 404).end(JSON.stringify(body));
  });
  onTestFinished(() => shut(server));
  return checkDiscord({ token: 'token', apiUrl: `${await listenOnLoopback(server)}/api` }, 6n);
}

test("settings in Discord's portal that stop the bot are problems", async () => {
  const { findings } = await checkAgainst({
    '/gateway/bot': { shards: 1 },
    '/applications/@me': {
      id: '7',
      interactions_endpoint_url: 'https://example.org',
      bot_require_code_grant: true,
    },
  });
  expect(findings.filter(({ state }) => state === 'problem').map(({ text }) => text)).toEqual([
    expect.stringContaining('Interactions Endpoint URL'),
    expect.stringContaining('Requires OAuth2 Code Grant'),
  ]);
});

test("the bot's user gives the id where a proxy hides the application", async () => {
  const { applicationId } = await checkAgainst({ '/gateway/bot': { shards: 1 }, '/users/@me': { id: '7' } });
  expect(applicationId).toBe('7');
});

test('a server that is not Discord is a problem', async () => {
  expect((await checkAgainst({})).findings).toEqual([
    { subject: 'Token', state: 'problem', text: expect.stringMatching(/HTTP 404.*DISCORD_API_URL/) },
  ]);
});

test('a missing token says where to get one', async () => {
  const { findings } = await checkDiscord({ apiUrl: 'http://127.0.0.1:1/api' });
  expect(findings[0]?.text).toMatch(/not set.*discord\.com\/developers/);
});

const install = (scopes: string[], permissions = '6') => ({ oauth2_install_params: { scopes, permissions } });

test.each([
  [{ 0: install(['applications.commands']) }, [['warning', /without the bot/]]],
  [{ 0: install(['bot'], '2') }, [['warning', /fewer permissions/]]],
  [{ 1: install(['applications.commands']) }, [['problem', /Guild Install/]]],
  [{ 0: install(['bot', 'applications.commands']), 1: install(['applications.commands']) }, []],
  [{ 0: install(['bot'], '8') }, []],
  [{ 0: {} }, []],
])('the default install settings %j are judged', async (config, expected) => {
  const application = { id: '7', integration_types_config: config };
  const { findings } = await checkAgainst({ '/gateway/bot': {}, '/applications/@me': application });
  expect(findings.slice(1).map(({ state, text }) => [state, text])).toEqual(
    expected.map(([state, text]) => [state, expect.stringMatching(text)]),
  );
});

test('an Entry Point command is pointed out', async () => {
  const { findings } = await checkAgainst({
    '/gateway/bot': {},
    '/applications/@me': { id: '7' },
    '/applications/7/commands': [
      { name: 'plan', type: 1 },
      { name: 'launch', type: 4 },
    ],
  });
  expect(findings.slice(1)).toEqual([
    { subject: 'Commands', state: 'warning', text: expect.stringContaining('Entry Point command `launch`') },
  ]);
});
