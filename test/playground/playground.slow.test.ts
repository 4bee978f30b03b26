import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { openPlayground } from '../../src/playground/playground.ts';
import { CLUBS } from '../../src/playground/sample/clubs.ts';
import { MovableClock } from '../../src/runtime/movable-clock.ts';
import { listenOnLoopback, shut } from '../../src/stand-in/loopback.ts';
import { Catalogue } from '../../src/text/catalogue.ts';
import { conveneArguments } from '../support/convene-arguments.ts';
import { shiftedDate } from '../support/shifted-date.ts';

const JSON_TYPE = { 'content-type': 'application/json' };
const SAY = JSON.stringify({ kind: 'say', text: 'Hello from outside' });

describe('convene playground', () => {
  const temporary = mkdtempSync(join(tmpdir(), 'convene-test-'));
  const stores = () => readdirSync(temporary).filter((name) => /convene|real/.test(name));
  const clock = new MovableClock(Date.UTC(2027, 2, 1, 9));
  let child: ChildProcess;
  let url: string;

  beforeAll(async () => {
    // With no token, `auto` is the playground, whatever is wrong with the settings that it does not read.
    const settings = {
      DISCORD_TOKEN: '',
      SHARD_IDS: '9',
      DATABASE_URL: `sqlite://${join(temporary, 'real.db')}`,
    };
    const env = { ...process.env, ...settings, ...shiftedDate(clock), TMPDIR: temporary };
    child = spawn(process.execPath, conveneArguments(['auto', '--port', '0']), {
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    for await (const line of createInterface(child.stdout)) {
      url = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
      if (url) break;
    }
  });
  afterAll(() => {
    child.kill('SIGKILL');
    rmSync(temporary, { recursive: true, force: true });
  });

  /** Unlike `fetch`, this sends whichever headers it is given. */
  async function statusOf(path: string, headers = {}, body?: string) {
    const sent = request(`${url}${path}`, { method: body ? 'POST' : 'GET', headers }).end(body);
    const [response] = await once(sent, 'response');
    response.destroy();
    return response.statusCode;
  }

  async function screen(query = '') {
    const [response] = await once(request(`${url}/screens?${query}`).end(), 'response');
    const [line] = await once(createInterface(response), 'line');
    response.destroy();
    return JSON.parse(line.slice('data: '.length));
  }

  it('has about forty members in several zones, with weeks of history up to today', async () => {
    const { members, messages, now } = await screen();
    expect(members).toHaveLength(40);
    expect(new Set(members.map(({ zone }) => zone)).size).toBeGreaterThan(5);
    expect((now - clock.now()) / 3_600_000).toBeCloseTo(0, 1);
    expect((messages.at(-1).at - messages[0].at) / 86_400_000).toBeGreaterThan(14);
  });

  it.each([
    ['another origin', { origin: 'https://example.org' }],
    ['another port', { origin: 'http://127.0.0.1:1' }],
    ['a sandboxed frame', { origin: 'null' }],
    ['another host name', { host: 'example.org' }],
    ['a tag on another site', { 'sec-fetch-site': 'cross-site' }],
  ])('refuses %s', async (_, headers) => {
    expect(await statusOf('/screens', headers)).toBe(403);
    expect(await statusOf('/actions', { ...JSON_TYPE, ...headers }, SAY)).toBe(403);
    expect(JSON.stringify(await screen())).not.toContain('Hello from outside');
  });

  it('opens from a link, and lets the page load only its own files', async () => {
    expect(await statusOf('/', { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' })).toBe(200);
    expect((await fetch(url)).headers.get('content-security-policy')).toContain("default-src 'self'");
    expect(await statusOf('/app.tsx')).toBe(404);
  });

  it('refuses a malformed action and carries on', async () => {
    expect(await statusOf('/actions', JSON_TYPE, '{')).toBe(400);
    expect(await statusOf('/actions', JSON_TYPE, '{"kind":"advance","byMs":-1}')).toBe(400);
    expect(await statusOf('/actions', { 'content-type': 'text/plain' }, SAY)).toBe(400);
    expect(await statusOf('/')).toBe(200);
  });

  it('sends an ephemeral message to its reader alone', async () => {
    await statusOf('/actions', JSON_TYPE, JSON.stringify({ kind: 'run', command: 'help', options: {} }));
    const { messages, members } = await screen();
    expect(messages.filter(({ ephemeral }) => ephemeral)).toHaveLength(1);
    expect((await screen(`memberId=${members[1].id}`)).messages.filter(({ ephemeral }) => ephemeral)).toEqual(
      [],
    );
  });

  it('switches the language of replies and of the list of commands', async () => {
    const act = (action) => statusOf('/actions', JSON_TYPE, JSON.stringify(action));
    const german = new Catalogue().textFor('de');
    expect(await act({ kind: 'speak', locale: 'xx' })).toBe(400);
    await act({ kind: 'speak', locale: 'de' });
    await act({ kind: 'run', command: 'help', options: {} });
    const { messages, commands } = await screen();
    expect(messages.at(-1).embeds[0].title).toBe(german('help-title'));
    expect(commands.find(({ name }) => name === 'help').description).toBe(german('command-help'));
  });

  it('keeps its data apart, and deletes it at Ctrl+C, however often that comes', async () => {
    expect(stores()).toEqual([expect.stringMatching(/^convene-sandbox-/)]);
    const pressing = setInterval(() => stores().length > 0 && child.kill('SIGINT'), 1);
    expect(await once(child, 'exit').finally(() => clearInterval(pressing))).toEqual([0, null]);
    expect(stores()).toEqual([]);
  });
});

describe("the playground's port", () => {
  it('must be a number', () => {
    const { status, stderr } = spawnSync(process.execPath, conveneArguments(['playground', '--port', 'x']), {
      encoding: 'utf8',
    });
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('0 to 65535') });
  });

  it('must be free', async () => {
    const occupant = createServer();
    const { port } = new URL(await listenOnLoopback(occupant));
    onTestFinished(() => shut(occupant));
    await expect(
      openPlayground({ port: Number(port), clubs: CLUBS.slice(0, 1), isNew: true }),
    ).rejects.toThrow(`Port ${port} is taken`);
  });
});
