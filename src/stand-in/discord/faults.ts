export interface SeenRequest {
  method: string;
  /** Without `/api/v10` and the query, such as `/channels/1/messages`. */
  path: string;
  /** Such as `/channels/{channel_id}/messages`. Set once the request has reached its route. */
  route?: string;
  body: unknown;
  /** Set once it has been answered. */
  status?: number;
}

export interface RequestFault {
  /** An HTTP status, or `reset` to cut the connection without an answer. */
  status: number | 'reset';
  /** Discord's JSON error code, such as 200000 for AutoMod. */
  code?: number;
  /** `after`: the request takes effect and only its answer is lost. Default `before`. */
  when?: 'before' | 'after';
  retryAfterMs?: number;
}

/** `delay` lets the events of the next few milliseconds overtake this one. */
export type EventFault = 'duplicate' | 'delay' | 'lose';

/** Switches for the ways in which Discord misbehaves. */
export class Faults {
  /** Asked before each request takes effect, which waits for it. */
  onRequest?: (request: SeenRequest) => RequestFault | undefined | Promise<RequestFault | undefined>;
  /** Told once a request has taken effect, before its answer is sent. The answer waits for it, and can be altered. */
  afterRequest?: (request: SeenRequest, answer: object | undefined) => unknown;
  /** Asked about each gateway event, such as `MESSAGE_CREATE`. */
  onEvent?: (name: string, data: object) => EventFault | undefined;
  /** Whether something was repeated or its answer lost, which excuses a second response to an interaction. */
  causedRepeats = false;
  /** Whether any request has been made to fail. */
  hasFailedRequests = false;
  readonly #planned: { pattern: RegExp; fault: RequestFault; times: number }[] = [];

  /** Fails the next requests whose `METHOD /path` matches. discord.js tries a 5xx four times in all. */
  failNext(pattern: RegExp, fault: RequestFault, times = 1): void {
    this.#planned.push({ pattern, fault, times });
  }

  clear(): void {
    this.onRequest = this.afterRequest = this.onEvent = undefined;
    this.#planned.length = 0;
  }

  async forRequest(request: SeenRequest): Promise<RequestFault | undefined> {
    const line = `${request.method} ${request.path}`;
    const planned = this.#planned.find(({ pattern, times }) => times > 0 && pattern.test(line));
    if (planned) planned.times--;
    const fault = (await this.onRequest?.(request)) ?? planned?.fault;
    this.hasFailedRequests ||= fault !== undefined;
    this.causedRepeats ||= fault?.when === 'after';
    return fault;
  }

  forEvent(name: string, data: object): EventFault | undefined {
    const fault = this.onEvent?.(name, data);
    this.causedRepeats ||= fault === 'duplicate';
    return fault;
  }
}
