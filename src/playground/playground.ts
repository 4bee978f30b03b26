import { InputError } from '../runtime/input-error.ts';
import { CLUBS } from './sample/clubs.ts';
import { openSandbox, type Sandbox, type SandboxOptions } from './sandbox.ts';
import { Visit } from './web/visit.ts';
import { WebServer } from './web/web-server.ts';

export const USUAL_PORT = 7340;

export interface Playground {
  url: string;
  sandbox: Sandbox;
  close(): Promise<void>;
}

export interface PlaygroundOptions extends Partial<SandboxOptions> {
  /** 0 takes any free port. Default: the usual one, or any if that is taken. */
  port?: number | undefined;
}

export async function openPlayground({ port, ...options }: PlaygroundOptions): Promise<Playground> {
  const sandbox = await openSandbox({ clubs: CLUBS, ...options });
  try {
    const web = await serve(new Visit(sandbox), port);
    return { url: web.url, sandbox, close: () => web.stop().then(sandbox.close) };
  } catch (error) {
    await sandbox.close();
    throw error;
  }
}

async function serve(visit: Visit, port: number | undefined): Promise<WebServer> {
  try {
    return await WebServer.start(visit, port ?? USUAL_PORT);
  } catch (cause) {
    if (!(cause instanceof Error && 'syscall' in cause && cause.syscall === 'listen')) throw cause;
    if (port === undefined) return WebServer.start(visit, 0);
    throw new InputError(
      `Port ${port} is taken or not allowed. Give another, or \`--port 0\` for any free one.`,
      { cause },
    );
  }
}
