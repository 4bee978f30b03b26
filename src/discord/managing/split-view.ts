import { isDeepStrictEqual } from 'node:util';
import type { ButtonBuilder } from 'discord.js';
import { ButtonStyle, EmbedBuilder, UserSelectMenuBuilder } from 'discord.js';
import { totalOf } from '../../matching/needs.ts';
import { MOST_PEOPLE } from '../../matching/request.ts';
import { pageCount, pageOfGroup } from '../../plans/delivery/group-pages.ts';
import type { Grouping, SplitTerms } from '../../plans/model/groups.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { groupNumberOf, needsOfAGroup } from '../../plans/roster/groups.ts';
import type { Text } from '../../text/catalogue.ts';
import { mention } from '../../text/markup.ts';
import { refusal } from '../../text/refusal.ts';
import { groupLines, rolesShortLine } from '../invitations/groups-view.ts';
import { backButton, manageId } from '../invitations/plan-controls.ts';
import type { ControlRow, View } from '../plumbing/view.ts';
import { button, COLOURS, MOST_OPTIONS, menuRow, row } from '../plumbing/view.ts';

const SIZES: readonly SplitTerms['sizes'][] = [
  [2, 2],
  [2, 3],
  [3, 3],
  [3, 4],
  [4, 4],
  [4, 5],
  [5, 5],
  [4, 6],
  [6, 6],
  [6, 8],
  [8, 10],
];
const MOST_LEFT_OVER_NAMED = 15;
/** This leaves room for a line about a missing permission. */
const ROOM_IN_CONTENT = 1600;

/** The terms last used for the plan. At first, a group is as large as its needs if they fill one, and else 4 to 5. */
export function splitTermsOf(plan: Plan): SplitTerms {
  const { draftGrouping, autoSplit } = plan.roster;
  const { sizes, mix } = draftGrouping ?? autoSplit ?? { sizes: undefined, mix: false };
  const needed = Math.min(MOST_PEOPLE, totalOf(needsOfAGroup(plan)));
  return { sizes: sizes ?? (needed >= 4 ? [needed, needed] : [4, 5]), mix };
}

/** The organiser's private preview of the groups, a page at a time. */
export function splitView(
  t: Text,
  plan: Plan,
  { page = 0, note }: { page?: number | undefined; note?: string } = {},
): View {
  const draft = plan.roster.draftGrouping;
  if (!draft) throw refusal('groups-draft-changed');
  const { number, mix } = draft;
  const groups = draft.groups.filter(({ userIds }) => userIds.length > 0);
  const pages = Math.max(1, pageCount(draft));
  const lead =
    groups.length > 0
      ? t('split-lead', { what: plan.details.what, count: groups.length })
      : whyNone(t, plan, draft);
  const post = button(t('split-post'), manageId(plan, 'post-groups', number), ButtonStyle.Primary);
  const next = button(t('moderate-next-page'), manageId(plan, 'split-page', page + 1));
  const mover = new UserSelectMenuBuilder()
    .setCustomId(manageId(plan, 'split-who', number))
    .setPlaceholder(t('split-move'));
  return {
    ...withGroups(t, plan, draft, page % pages, [note, lead, `-# ${sizeLabel(t, draft.sizes)}`]),
    components: [
      row(
        ...(groups.length > 0 ? [post] : []),
        button(t(mix ? 'split-unmix' : 'split-mix'), manageId(plan, 'split-mix', mix ? 'off' : 'on')),
        ...(pages > 1 ? [next] : []),
      ),
      ...sizeMenu(t, plan, draft),
      ...(groups.length > 0 ? [row(mover)] : []),
      row(autoSplitButton(t, plan), backButton(t, plan)),
    ],
  };
}

function whyNone(t: Text, plan: Plan, { sizes: [, most] }: SplitTerms): string {
  const people = totalOf(needsOfAGroup(plan));
  return people > most ? t('split-too-small', { people }) : t('split-none');
}

/** The words above one page of groups. An embed repeats its names above it, so it is only for a page that needs the room. */
function withGroups(t: Text, plan: Plan, draft: Grouping, page: number, above: (string | undefined)[]): View {
  const { unseatedIds } = draft;
  const names = unseatedIds.slice(0, MOST_LEFT_OVER_NAMED).map(mention).join(' ');
  const leftOver = [
    t('split-left-over', { count: unseatedIds.length, names }),
    ...rolesShortLine(t, plan, draft),
  ];
  const lead = above.filter(Boolean).join('\n');
  const list = [...groupLines(t, plan, draft, page), ...(unseatedIds.length > 0 ? leftOver : [])].join('\n');
  if (lead.length + list.length < ROOM_IN_CONTENT) return { content: `${lead}\n${list}` };
  return { content: lead, embeds: [new EmbedBuilder().setColor(COLOURS.plain).setDescription(list)] };
}

function sizeLabel(t: Text, [fewest, most]: SplitTerms['sizes']): string {
  return fewest === most ? t('split-size-exact', { most }) : t('split-size-range', { fewest, most });
}

function sizeMenu(t: Text, plan: Plan, { sizes: chosen }: SplitTerms): ControlRow[] {
  const all = SIZES.some((sizes) => sizes.join() === chosen.join()) ? SIZES : [...SIZES, chosen];
  const options = all.map((sizes) => ({ value: sizes.join('-'), label: sizeLabel(t, sizes) }));
  return menuRow(manageId(plan, 'split-size'), t('split-size'), options);
}

/** Turns on splitting by the bot with the terms last used, or turns it off if it has those already. */
export function autoSplitButton(t: Text, plan: Plan): ButtonBuilder {
  const isOn = isDeepStrictEqual(plan.roster.autoSplit, splitTermsOf(plan));
  if (isOn) return button(t('split-auto-stop'), manageId(plan, 'split-auto', 'off'));
  return button(t(plan.round ? 'split-every-round' : 'split-auto'), manageId(plan, 'split-auto', 'on'));
}

/** Asks where someone is to go. Where there are more groups than a menu holds, a group is chosen by one of its people. */
export function moveView(t: Text, plan: Plan, draft: Grouping, draftNumber: number, userId: string): View {
  const options = draft.groups.flatMap(({ userIds }, index) =>
    userIds.length === 0 || userIds.includes(userId)
      ? []
      : { value: String(index), label: t('group-heading', { number: index + 1 }) },
  );
  const beside = new UserSelectMenuBuilder().setCustomId(manageId(plan, 'split-beside', draftNumber, userId));
  const menu =
    options.length > MOST_OPTIONS
      ? [row(beside.setPlaceholder(t('split-move-beside')))]
      : menuRow(manageId(plan, 'split-to', draftNumber, userId), t('split-move-to'), options);
  const back = button(t('button-back'), manageId(plan, 'split-page', 0));
  return {
    ...withGroups(t, plan, draft, pageOfGroup(draft, groupNumberOf(draft, userId) ?? 1), [
      t('split-move-lead', { userId }),
    ]),
    components: [...menu, row(back)],
  };
}
