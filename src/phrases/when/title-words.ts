import type { Interval } from '../../runtime/interval.ts';
import { VOCABULARIES, vocabularyOf } from '../languages/languages.ts';
import { unaccented } from '../languages/spelling.ts';
import type { Activity, TitlePart, Vocabulary } from '../languages/vocabulary.ts';

/** What a title says about the time of day. Its spans are in hours from midnight, both ends included. */
export type TitleKind = (ImpliedPart | { name: Activity; starts?: undefined }) & {
  /** When such a thing could begin at all. */
  possible: Interval;
  /** It is as likely early as late, so a bare "7" is worth a question. */
  isOftenEarly?: boolean;
};

/** A part of the day that a title implies. `starts` are the hours at which such a thing is best begun. */
export interface ImpliedPart {
  name: TitlePart;
  starts: Interval;
}

/** The first that matches counts, so "Friday night dinner" is a dinner and "Night hike" is at night. */
const KINDS: readonly (TitleKind & { words: RegExp })[] = [
  { name: 'brunch', starts: [10, 11.5], possible: [8, 15], words: /\bbrunch(es)?\b/ },
  { name: 'dinner', starts: [18.5, 20], possible: [16, 23.5], words: /\b(dinners?|suppers?)\b/ },
  { name: 'lunch', starts: [12, 13.5], possible: [10.5, 16], words: /\blunch(es|eon|time)?\b/ },
  {
    name: 'night',
    starts: [19, 21],
    possible: [15, 24],
    words: /\b(game|movie|film|quiz|date)?nights?\b|\bnite\b/,
  },
  { name: 'breakfast', starts: [8, 9.5], possible: [5, 12], words: /\b(breakfasts?|brekk(ie|y)|bfast)\b/ },
  {
    name: 'afternoon',
    starts: [14, 16.5],
    possible: [10, 19.5],
    words: /\b(afternoons?|matinee|picnics?)\b/,
  },
  { name: 'morning', starts: [9, 11], possible: [4, 12], words: /\b(mornings?|sunrise)\b/ },
  {
    name: 'evening',
    starts: [18.5, 21],
    possible: [13, 24],
    words: /\b(evenings?|drinks|pub|cocktails|beers|pints|happy hour)\b/,
  },
  {
    name: 'daytime',
    starts: [9, 14],
    possible: [5, 19],
    isOftenEarly: true,
    words:
      /\b(hikes?|hiking|trek(king)?|day trip|bike (ride|tour)|skiing|ski (day|trip)|kayaking|zoo|museum|(flea|farmers'?) market)\b/,
  },
  {
    name: 'late',
    possible: [12, 24],
    words: /\b(party|clubbing|karaoke|concert|gig|movies?|cinema|stargazing|sunset|raid)\b/,
  },
  { name: 'coffee', possible: [6.5, 19.5], isOftenEarly: true, words: /\bcoffees?\b/ },
  {
    name: 'early',
    possible: [6, 20.5],
    isOftenEarly: true,
    words: /\b(church|sunday (mass|service)|pancakes|bagels|croissants)\b/,
  },
  {
    name: 'exercise',
    possible: [5, 20.5],
    isOftenEarly: true,
    words:
      /\b(jog(ging)?|running(?! (?:a|an|the|my|our)\b)|(park ?|long |trail |group |\dk )run|run club|swim(ming)?|yoga|surf(ing)?|golf|fishing)\b|^run$/,
  },
  {
    name: 'work',
    possible: [8, 22],
    isOftenEarly: true,
    words:
      /\b(stand-? ?ups?|scrum|sync|sprint|co-?working|office hours|interviews?|lectures?|seminars?|workshops?|exams?|study(ing)?|gym|workout)\b/,
  },
];

/** An outing should be over by this hour, when a winter's day ends. */
const DUSK_HOUR = 16;

/** By English and the member's language. If that is unknown or English, any language counts where English says nothing. */
export function kindOfTitle(title: string, locale?: string): TitleKind | undefined {
  const plain = unaccented(title);
  const saidIn = ({ titleWords }: Vocabulary, name: TitleKind['name']): boolean =>
    titleWords[name]?.test(plain) ?? false;
  const own = vocabularyOf(locale);
  const found = KINDS.find(({ name, words }) => words.test(plain) || (own && saidIn(own, name)));
  if (found?.starts || own) return found;
  const foreign = KINDS.find(({ name }) => VOCABULARIES.some((vocabulary) => saidIn(vocabulary, name)));
  return foreign?.starts ? foreign : (found ?? foreign);
}

/** When a plan with this title, and of this length, is best begun. */
export function partImpliedBy(title: string, locale?: string, minutes = 0): ImpliedPart | undefined {
  const kind = kindOfTitle(title, locale);
  if (!kind?.starts) return undefined;
  const { name, starts } = kind;
  if (name !== 'daytime') return { name, starts };
  const [first, last] = starts;
  return { name, starts: [first, Math.min(last, Math.max(first + 1, DUSK_HOUR - minutes / 60))] };
}
