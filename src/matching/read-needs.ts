import { refusal } from '../text/refusal.ts';
import type { Need } from './needs.ts';

/** More different needs than this would not fit one line of an invitation. */
const MOST_NEEDS = 25;

/** From one upwards, in English, German, Spanish, French and Portuguese. */
const NUMBER_WORDS = [
  'a an one ein eine einen einer un una uno une um uma',
  'two zwei dos deux dois duas',
  'three drei tres trois três',
  'four vier cuatro quatre quatro',
  'five fünf cinco cinq',
  'six sechs seis',
  'seven sieben siete sept sete',
  'eight acht ocho huit oito',
  'nine neun nueve neuf nove',
  'ten zehn diez dix dez',
].map((words) => words.split(' '));

const SEPARATOR = /[,;+/|\n]|(?<!<@)&|(?<![@\p{L}\d])(?:and|plus|und|et|y|e)(?![\p{L}\d])/iu;
/** A mention, perhaps made plural; or a count, as in "2", "2x", "x2", ": 2" and "(2)"; or any other word. */
const TOKEN =
  /<@(?<sign>[!&]?)(?<id>\d{1,20})>(?:['’]?s\b)?|(?<lead>[x×*:=(]\s*)?(?<digits>\d+)(?:\s*[x×*)](?!\p{L}))?|[^\s<]+|</giu;

interface Mention {
  kind: Need['kind'];
  id: string;
  count?: number;
}

interface Count {
  kind: 'count';
  count: number;
  /** It is written as in "@Tank x2", and so belongs to what came before it. */
  looksBack: boolean;
}

/** Reads `needs`, such as "@Gwen, 1 @Tank 2x @Healer @Damage x3", or throws a `Refusal` with an example. */
export function readNeeds(typed: string | undefined, guildId: string): Need[] | undefined {
  const text = (typed ?? '').replace(/\p{Cf}|\.\s*$/gu, '').normalize('NFKC');
  if (/@everyone|@here/.test(text) || text.includes(`<@&${guildId}>`)) throw refusal('needs-everyone');
  const needs = new Map<string, Need>();
  for (const { kind, id, count = 1 } of text.split(SEPARATOR).flatMap(readPart)) {
    if (count < 1) throw refusal('needs-none-of');
    if (kind === 'person' && count > 1) throw refusal('needs-person-twice', { userId: id });
    const before = kind === 'role' ? (needs.get(id)?.count ?? 0) : 0;
    needs.set(id, { kind, id, count: before + count });
  }
  if (needs.size > MOST_NEEDS) throw refusal('needs-too-many', { most: MOST_NEEDS });
  if (needs.size === 0 && text.trim()) throw refusal('needs-unreadable', { typed: text.trim() });
  return needs.size > 0 ? [...needs.values()] : undefined;
}

/** Gives each count to a mention. A plain count comes before its role, unless the part ends in one. */
function readPart(part: string): Mention[] {
  const tokens = [...part.matchAll(TOKEN)].map(readToken);
  const last = tokens.at(-1);
  const countsFollow = last?.kind === 'count' && !last.looksBack;
  for (const [index, token] of tokens.entries()) {
    if (token.kind !== 'count') continue;
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const owner = (token.looksBack || countsFollow ? [before, after] : [after]).find(
      (other) => other && other.kind !== 'count' && other.count === undefined,
    );
    if (!owner) throw refusal('needs-stray-count', { count: token.count });
    owner.count = token.count;
  }
  return tokens.filter((token) => token.kind !== 'count');
}

function readToken({ 0: word, groups = {} }: RegExpExecArray): Mention | Count {
  const { sign, id, lead, digits } = groups;
  if (id) return { kind: sign === '&' ? 'role' : 'person', id };
  if (digits && digits.length < 5) return { kind: 'count', count: Number(digits), looksBack: !!lead };
  const count = NUMBER_WORDS.findIndex((words) => words.includes(word.toLowerCase())) + 1;
  if (count === 0) throw refusal('needs-unreadable', { typed: word });
  return { kind: 'count', count, looksBack: false };
}
