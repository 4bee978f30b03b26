import { DOWNLOAD_TIMEOUT_MS, MB, SMALL_BYTES } from '../../calendar/limits.ts';
import type { OnProgress, Progress } from '../../feeds/feed-fetcher.ts';
import { type Clock, SECOND_MS } from '../../runtime/clock.ts';
import type { Text } from '../../text/catalogue.ts';
import { withInterim } from '../plumbing/interim.ts';
import type { Answerable } from '../plumbing/respond.ts';

/** Keeps the member told of a fetch that takes more than a few seconds. */
export function showingProgress<T>(
  interaction: Answerable,
  clock: Clock,
  t: Text,
  fetch: (onProgress: OnProgress) => Promise<T>,
): Promise<T> {
  let latest: Progress | undefined;
  const onProgress: OnProgress = (progress) => {
    latest = progress;
  };
  return withInterim(
    interaction,
    clock,
    () => latest && progressText(t, latest),
    () => fetch(onProgress),
  );
}

function progressText(t: Text, { stage, bytes }: Progress): string | undefined {
  const megabytes = Math.max(0.1, Math.round((bytes / MB) * 10) / 10);
  if (stage === 'reading') {
    // A small file is read before anyone could read about it.
    return bytes > SMALL_BYTES ? t('calendar-progress-reading', { megabytes }) : undefined;
  }
  if (bytes > 0) return t('calendar-progress-downloading', { megabytes });
  return t('calendar-progress-waiting', { seconds: DOWNLOAD_TIMEOUT_MS / SECOND_MS });
}
