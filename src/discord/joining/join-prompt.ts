import { ButtonStyle } from 'discord.js';
import { memberRecord } from '../../members/member.ts';
import { zonesOn } from '../../members/server-zones.ts';
import { guessZone } from '../../phrases/zones/guess-zone.ts';
import { describeZone } from '../../phrases/zones/zone.ts';
import type { Clock } from '../../runtime/clock.ts';
import { clip } from '../../runtime/strings.ts';
import type { Store } from '../../store/store.ts';
import type { Text } from '../../text/catalogue.ts';
import { describeMinute } from '../../text/dates.ts';
import { wallClock } from '../../time/wall-clock.ts';
import type { View } from '../plumbing/view.ts';
import { button, controlId, LONGEST_LABEL, row, rows } from '../plumbing/view.ts';
import type { AfterJoining } from './after-joining.ts';
import { joinButtons } from './join-views.ts';
/** Joins in one tap. Its argument is the zone that was offered. */
export const JOIN_IN_ZONE = 'join-in-zone';

export interface JoinPromptDeps {
  store: Store;
  clock: Clock;
  afterJoining: AfterJoining;
}

/** The likeliest zone for a newcomer, and what its clocks show now. */
export interface ZoneOffer {
  zone: string;
  time: string;
}

export async function zoneOffer(
  { store, clock }: JoinPromptDeps,
  t: Text,
  guildId: string,
): Promise<ZoneOffer> {
  const zone = guessZone(await zonesOn(store, guildId), t.locale);
  return { zone, time: describeMinute(t, wallClock(zone, clock.now()).minute) };
}

/** A private invitation to join, after a line on why it is needed. */
export async function joinPrompt(
  deps: JoinPromptDeps,
  t: Text,
  { guildId, user }: { guildId: string; user: { id: string } },
  reason: string,
): Promise<View> {
  // Someone who has joined elsewhere has a zone already.
  if (await deps.store.get(memberRecord, user.id)) return plainJoinPrompt(t, reason);
  const { zone, time } = await zoneOffer(deps, t, guildId);
  const yes = button(t('join-yes', { time }), controlId(JOIN_IN_ZONE, zone), ButtonStyle.Success);
  return {
    content: [reason, t('join-is-it', { time }), t('join-small-print')].join('\n'),
    components: [row(yes, ...joinButtons(t, ButtonStyle.Secondary))],
  };
}

export function plainJoinPrompt(t: Text, reason: string): View {
  return { content: `${reason}\n${t('join-small-print')}`, components: [row(...joinButtons(t))] };
}

/** After a zone or hours that could not be read: the form again, and a button for each zone that may have been meant. */
export function retryPrompt(t: Text, reason: string, zones: readonly string[], now: number): View {
  const { content, components = [] } = plainJoinPrompt(t, reason);
  const choices = zones.map((zone) =>
    button(
      clip(describeZone(t, zone, now), LONGEST_LABEL),
      controlId(JOIN_IN_ZONE, zone),
      ButtonStyle.Primary,
    ),
  );
  return { content, components: [...rows(choices), ...components] };
}
