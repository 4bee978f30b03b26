import { fewestOf, MOST_AT_OPEN_CALL, type PlanRequest } from '../../matching/request.ts';
import type { Text } from '../../text/catalogue.ts';

/** Who may sign up, how many, and when it is on. */
export function openCallLines(t: Text, request: PlanRequest): string[] {
  const { people, roleId, guildId, rightNow } = request;
  const atLeast = fewestOf(request);
  const seats = [
    people === MOST_AT_OPEN_CALL
      ? t('open-call-for-all')
      : t('preview-open-call', { seats: people - 1 - request.with.length }),
    ...(atLeast < people ? [t('open-call-on-from', { atLeast })] : []),
  ];
  return [
    seats.join(' '),
    roleId && roleId !== guildId ? t('open-call-for-role', { roleId }) : t('open-call-pings-named'),
    ...(rightNow ? [t('open-call-right-now')] : []),
  ];
}
