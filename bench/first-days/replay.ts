import { previewRecord } from '../../src/plans/storage/preview.ts';
import { DAY_MS, HOUR_MS, SECOND_MS } from '../../src/runtime/clock.ts';
import { HISTORY_DAYS, historyRecord } from '../../src/servers/history.ts';
import type { Person } from '../../src/stand-in/driver/person.ts';
import { percent, type Rig, startRig, until } from '../in-process.ts';
import { type Logged, LoggedServer } from './log.ts';

const DAYS_MEASURED = [0, 7, 30];
/** The clock jumps this far at a time, and the messages of that stretch then arrive with their own dates. */
const STEP_MS = 6 * HOUR_MS;

export interface Replay {
  log: Logged[];
  addedAt: number;
  /** Those who join on day 0, by their names in the log. */
  joiners: string[];
  readsHistory: boolean;
}

/** Adds the bot to the log's server, lets the log run on, and gives the figures of each day measured. */
export async function replay({ log, addedAt, joiners, readsHistory }: Replay) {
  const between = (from: number, to: number) => log.filter(({ at }) => at >= from && at < to);
  const rig = await startRig(addedAt);
  try {
    const logged = new LoggedServer(rig.discord);
    for (const message of between(addedAt - HISTORY_DAYS * DAY_MS, addedAt))
      logged.say(message, { unheard: true });
    logged.server.addBot();
    const members = joiners.map((name) => logged.person(name));
    for (const member of members) await member.run('join', { timezone: 'UTC', hours: 'daily 08:00-23:00' });
    if (readsHistory) await readHistory(rig, logged);

    const figures = [];
    let playedTo = addedAt;
    for (const day of DAYS_MEASURED) {
      for (; playedTo < addedAt + day * DAY_MS; playedTo += STEP_MS) {
        await rig.advanceTo(playedTo + STEP_MS);
        for (const message of between(playedTo, playedTo + STEP_MS)) logged.say(message, { unheard: false });
      }
      await rig.advanceTo(rig.clock.now() + 60 * SECOND_MS);
      figures.push({ day, ...(await everyonePlans(rig, members)) });
    }
    return figures;
  } finally {
    await rig.close();
  }
}

async function readHistory({ store }: Rig, { server }: LoggedServer): Promise<void> {
  const admin = server.addMember('Admin', { admin: true });
  await admin.press(await admin.run('setup'), 'Read recent history');
  const lastPass = async () => (await store.get(historyRecord, server.id))?.last;
  await until('history', async () => (await lastPass()) !== undefined);
  const { messages, channels, requests } = await lastPass();
  console.error(`History: ${messages} messages in ${channels} channels, by ${requests} requests.`);
}

/** The stored preview says which guests have no tie to the organiser. Its wording is free to change. */
async function everyonePlans({ store }: Rig, members: Person[]) {
  let proposals = 0;
  let ofRealTies = 0;
  for (const member of members) {
    const preview = await member.run('plan', { what: 'Games', people: 4 });
    const [, previewId] = preview.record.components[0].components[0].custom_id.split(':');
    const { outcome } = await store.get(previewRecord, previewId);
    if (outcome.kind === 'proposal') {
      proposals++;
      if (outcome.proposal.untiedIds.length === 0) ofRealTies++;
    } else console.error(preview.text);
  }
  return {
    proposal: percent(proposals, members.length),
    'of real ties': percent(ofRealTies, members.length),
  };
}
