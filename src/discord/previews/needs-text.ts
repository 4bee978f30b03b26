import { type Need, neededIds } from '../../matching/needs.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import type { PlanRequest } from '../../matching/request.ts';
import { oneLine } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { mention, roleMention } from '../../text/markup.ts';
import { nameOf } from './preview-parts.ts';

/** Each need as it is typed: "@Gwen", or "3 @Damage". */
export function needMentions(needs: readonly Need[]): string[] {
  return needs.map(({ kind, id, count }) =>
    kind === 'person' ? mention(id) : `${count} ${roleMention(id)}`,
  );
}

/** One line, or none for a request without needs. */
export function needsLine(t: Text, { needs }: Pick<PlanRequest, 'needs'>): string[] {
  return needs ? [t('needs-line', { needs: needMentions(needs) })] : [];
}

/** The needs with plain names, for a button, where a mention would show as digits. */
export async function needNames(
  t: Text,
  cache: PeopleCache,
  { guildId }: PlanRequest,
  needs: readonly Need[],
): Promise<string[]> {
  if (needs.length === 0) return [];
  const [listings, roles] = await Promise.all([
    cache.lookUp(neededIds(needs, 'person')),
    cache.deps.directory.findRoles(guildId, neededIds(needs, 'role')),
  ]);
  return needs.map(({ kind, id, count }) =>
    kind === 'person' ? nameOf(t, listings, id) : `${count} @${oneLine(roles.get(id) ?? t('unknown-role'))}`,
  );
}
