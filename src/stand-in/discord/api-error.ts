import type { z } from 'zod';

/** Discord's refusals as HTTP status, JSON code and message. */
const ERRORS = {
  unknownRoute: [404, 0, '404: Not Found'],
  unauthorised: [401, 0, '401: Unauthorized'],
  unknownChannel: [404, 10003, 'Unknown Channel'],
  unknownGuild: [404, 10004, 'Unknown Guild'],
  unknownMember: [404, 10007, 'Unknown Member'],
  unknownMessage: [404, 10008, 'Unknown Message'],
  unknownUser: [404, 10013, 'Unknown User'],
  unknownEmoji: [400, 10014, 'Unknown Emoji'],
  unknownWebhook: [404, 10015, 'Unknown Webhook'],
  unknownInteraction: [404, 10062, 'Unknown interaction'],
  unknownEvent: [404, 10070, 'Unknown Guild Scheduled Event'],
  tooManyReactions: [400, 30010, 'Maximum number of reactions reached (20)'],
  tooManyEvents: [400, 30038, 'Maximum number of uncompleted guild scheduled events reached (100)'],
  tooLarge: [413, 40005, 'Request entity too large'],
  alreadyAcknowledged: [400, 40060, 'Interaction has already been acknowledged.'],
  missingAccess: [403, 50001, 'Missing Access'],
  notTheAuthor: [403, 50005, 'Cannot edit a message authored by another user'],
  emptyMessage: [400, 50006, 'Cannot send an empty message'],
  dmsClosed: [403, 50007, 'Cannot send messages to this user'],
  missingPermissions: [403, 50013, 'Missing Permissions'],
  wrongChannelType: [400, 50024, 'Cannot execute action on this channel type'],
  expiredToken: [401, 50027, 'Invalid Webhook Token'],
  invalidBody: [400, 50035, 'Invalid Form Body'],
  threadArchived: [400, 50083, 'Thread is archived'],
  entryPointLeftOut: [
    400,
    50240,
    "You cannot remove this app's Entry Point command in a bulk update operation",
  ],
  noSharedServer: [403, 50278, 'Cannot send messages to this user due to having no mutual guilds'],
  replyNeedsHistory: [403, 160002, 'Cannot reply without permission to read message history'],
  threadExists: [400, 160004, 'A thread has already been created for this message'],
  threadLocked: [403, 160005, 'Thread is locked'],
  eventFinished: [400, 180000, 'Cannot update a finished event'],
  uploadsLimited: [403, 400001, 'Access to file uploads has been limited for this guild'],
} as const;

type Kind = keyof typeof ERRORS;

/** The refusals that no change on Discord's side can explain. */
const BUGS: ReadonlySet<Kind> = new Set<Kind>([
  'unknownRoute',
  'unknownEmoji',
  'tooLarge',
  'alreadyAcknowledged',
  'notTheAuthor',
  'emptyMessage',
  'wrongChannelType',
  'invalidBody',
]);

export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly kind: Kind;
  readonly status: number;
  readonly code: number;
  readonly isBug: boolean;

  constructor(kind: Kind, detail?: string, isBug: boolean = BUGS.has(kind)) {
    const [status, code, message] = ERRORS[kind];
    super(detail ? `${message}: ${detail}` : message);
    this.kind = kind;
    this.status = status;
    this.code = code;
    this.isBug = isBug;
  }
}

/** Refuses the request as an invalid body unless `rule` holds. */
export function demand(rule: unknown, detail: string): asserts rule {
  if (!rule) throw new ApiError('invalidBody', detail);
}

export function parseBody<T>(schema: z.ZodType<T>, body: unknown): T {
  const result = schema.safeParse(body);
  if (result.success) return result.data;
  const issues = result.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
  throw new ApiError('invalidBody', issues.join('; '));
}
