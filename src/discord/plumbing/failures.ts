import { RESTJSONErrorCodes as Code, DiscordAPIError, HTTPError } from 'discord.js';
import type { Log } from '../../runtime/log.ts';
import { StoreUnavailable } from '../../store/store.ts';
import type { Text } from '../../text/catalogue.ts';
import { Refusal } from '../../text/refusal.ts';
import type { View } from './view.ts';

/** Whether Discord refused a request with one of these error codes. */
export function refusedWith(error: unknown, ...codes: Code[]): boolean {
  return error instanceof DiscordAPIError && codes.some((code) => code === error.code);
}

export function lacksPermission(error: unknown): boolean {
  return refusedWith(error, Code.MissingAccess, Code.MissingPermissions);
}

/** The one error boundary: what a member is told about anything thrown. A fault's own text goes only to the log. */
export function failureView(t: Text, error: unknown, log: Log): View {
  if (error instanceof Refusal) return { content: t.say(error.reason) };
  if (error instanceof StoreUnavailable) {
    log.warn({ err: error }, 'store unavailable');
    return { content: t('fault-storage') };
  }
  if (lacksPermission(error)) return { content: t('fault-permission') };
  log.error({ err: error }, 'interaction failed');
  return { content: t('fault-unknown') };
}

/** What a member is told when their request was carried out, and only the reply to it could not be shown. */
export function lostReplyView(t: Text, err: unknown, log: Log): View {
  const isDiscords =
    err instanceof HTTPError ||
    (err instanceof DiscordAPIError && err.code !== Code.InvalidFormBodyOrContentType);
  log[isDiscords ? 'warn' : 'error']({ err }, 'a reply could not be shown');
  return { content: t('fault-reply-lost') };
}

/** Whether AutoMod or the link filter stopped a message or a title. */
export function wasBlocked(error: unknown): boolean {
  return refusedWith(
    error,
    Code.MessageWasBlockedByAutomaticModeration,
    Code.TitleWasBlockedByAutomaticModeration,
    Code.MessageBlockedByHarmfulLinksFilter,
  );
}

/** Refusals that pass: slow mode, write and edit limits, and DMs opened too quickly. */
const PASSING_CODES: readonly (number | string)[] = [20016, 20028, 20029, 30046, 40003, 130000];

/** Whether Discord has refused a request for good, so that trying it again unchanged is of no use. */
export function isFinal(error: unknown): error is DiscordAPIError {
  return error instanceof DiscordAPIError && error.status !== 401 && !PASSING_CODES.includes(error.code);
}
