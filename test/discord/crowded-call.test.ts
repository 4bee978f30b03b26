import { expect, test } from 'vitest';
import { invitationView } from '../../src/discord/invitations/invitation-view.ts';
import { noticeView } from '../../src/discord/invitations/notice-view.ts';
import { whoIsGoingView } from '../../src/discord/invitations/who-is-going.ts';
import { mentionedIn, readable } from '../../src/discord/plumbing/names.ts';
import { tell } from '../../src/plans/delivery/notices.ts';
import { Catalogue } from '../../src/text/catalogue.ts';
import { planned } from '../support/circle/steps.ts';

const LOCALES = ['en-GB', 'de', 'es-ES', 'fr', 'pt-BR'];
const idOf = (index: number) => String(10n ** 19n + BigInt(index));

/** 500 seats, all taken, with the longest ids and words. Forty guests were added by name. */
async function fullestCall(seated) {
  const { plan } = await planned({ open: true, what: '*'.repeat(100), where: '_'.repeat(100) });
  const standings = [
    ...seated,
    ...Array(25).fill({ kind: 'waiting', answer: 'going' }),
    ...Array(100).fill({ kind: 'out', why: 'declined' }),
  ];
  const guests = standings.map((standing, index) => ({
    userId: idOf(index),
    origin: index % 12 === 0 ? 'named' : 'came-forward',
    standing,
  }));
  const criteria = { ...plan.roster.criteria, roleId: idOf(1000) };
  return {
    ...plan,
    details: { ...plan.details, organiserId: idOf(0), note: '~'.repeat(300) },
    roster: { ...plan.roster, guests, criteria },
    delivery: { ...plan.delivery, notices: [] },
  };
}

const seatedAs = (...answers) =>
  Array.from({ length: 500 }, (_, index) => ({ kind: 'seated', answer: answers[index % answers.length] }));

test.each(LOCALES)(
  'in %s, an invitation with 500 seats taken fits, and every name on it is readable',
  async (locale) => {
    const t = new Catalogue().textFor(locale);
    for (const seated of [seatedAs('going'), seatedAs('going', 'going', 'maybe', undefined, 'going')]) {
      const view = invitationView(t, await fullestCall(seated), { mayAttach: true });
      const { fields } = view.embeds[0].toJSON();
      const { content, allowedMentions } = readable(view);
      expect(content.length).toBeLessThanOrEqual(2000);
      expect(view.embeds[0].length).toBeLessThanOrEqual(6000);
      expect(mentionedIn(JSON.stringify(fields)).filter((id) => !allowedMentions.users.includes(id))).toEqual(
        [],
      );
      expect(fields[0].name).toContain(String(seated.filter(({ answer }) => answer === 'going').length));
      expect(JSON.stringify(view.components)).toContain(t('who-is-going'));
    }
  },
);

test.each(LOCALES)('in %s, the pages of Who is going fit, and name everyone once', async (locale) => {
  const t = new Catalogue().textFor(locale);
  const plan = await fullestCall(seatedAs('going', 'maybe'));
  const pages = Array.from({ length: 9 }, (_, page) => whoIsGoingView(t, plan, page).content);
  expect(Math.max(...pages.map(({ length }) => length))).toBeLessThanOrEqual(2000);
  expect(pages.flatMap(mentionedIn).sort()).toEqual(Array.from({ length: 525 }, (_, index) => idOf(index)));
});

test.each(LOCALES)('in %s, the notices to 500 people fit, and reach each of them', async (locale) => {
  const t = new Catalogue().textFor(locale);
  const changes = [
    { kind: 'reminder-due', lead: 'day' },
    { kind: 'reminder-due', lead: 'hour' },
    { kind: 'filled' },
    { kind: 'place-changed' },
    { kind: 'settled', unseatedIds: [] },
    { kind: 'cancelled' },
  ];
  for (const change of changes) {
    const plan = await fullestCall(seatedAs(change.lead === 'day' ? 'maybe' : 'going'));
    tell(plan, [change], { now: 0, takesDms: () => false });
    const contents = plan.delivery.notices.map((notice) => noticeView(t, plan, notice).content);
    expect(Math.max(...contents.map(({ length }) => length)), JSON.stringify(change)).toBeLessThanOrEqual(
      2000,
    );
    expect(mentionedIn(contents.join()).length).toBeGreaterThanOrEqual(500);
  }
});
