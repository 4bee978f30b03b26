import { countsIn } from '../../src/closeness/attention.ts';

/** The ids in someone's circle, as `/me show` lists them. */
export async function circleOf(person) {
  return (await person.run('me show')).mentions.toSorted();
}

export function idsOf(...people) {
  return people.map(({ id }) => id).sort();
}

/** The attention that someone gave each other member of their first server, as their export has it. */
export async function attentionFrom(person) {
  const { servers } = await exportOf(person);
  return Object.fromEntries(servers[0].attentionGiven.map(({ to, count }) => [to, count]));
}

export async function exportOf(person) {
  const [file] = (await person.run('me export')).files;
  return JSON.parse(Buffer.from(file.data).toString());
}

/** The kinds of the stored records that hold `text` anywhere, once decrypted. */
export async function recordsHolding(store, text) {
  const kinds = [];
  for await (const record of store.scan()) if (JSON.stringify(record).includes(text)) kinds.push(record.kind);
  return kinds;
}

/** Every serial number that a roster, a friend list or a count refers to. */
export async function serialsStored(store) {
  const serials = [];
  for await (const { kind, id, value } of store.scan()) {
    if (kind === 'roster') serials.push(...value.flatMap(({ serial, friends }) => [serial, ...friends]));
    if (kind === 'counts') serials.push(Number(id.split(':')[1]), ...countsIn(value).map(({ to }) => to));
  }
  return [...new Set(serials)].sort((a, b) => a - b);
}
