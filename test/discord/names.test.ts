import { EmbedBuilder } from 'discord.js';
import { expect, test } from 'vitest';
import { type PeopleList, peopleFields } from '../../src/discord/invitations/people-field.ts';
import { mentionedIn, readable } from '../../src/discord/plumbing/names.ts';
import { quoted } from '../../src/runtime/strings.ts';
import { english } from '../../src/text/catalogue.ts';
import { plain } from '../../src/text/markup.ts';

test('those whom only an embed names stand in one small line under their own headings, without the reader', () => {
  const embed = new EmbedBuilder()
    .setDescription('<@1>, <@3> and <@6>')
    .addFields({ name: 'Going (2)', value: '<@2> <@5>' }, { name: 'No (2)', value: '<@3> <@4>' });
  expect(readable({ content: 'Hello <@2>', embeds: [embed] }, '1')).toEqual({
    content: 'Hello <@2>\n-# Going (2): … <@5> · No (2): <@3> <@4> · ↓ <@6>',
    allowedMentions: { parse: [], users: ['2', '5', '3', '4', '6'] },
  });
});

test("members' text names nobody", () => {
  expect(mentionedIn(`${plain('<@1> ` \\')} ${quoted('<@2> \\')} <@3>`)).toEqual(['3']);
});

test('everyone whom the fullest invitation lists fits in its content', () => {
  const lists = Array.from({ length: 5 }, (_, list): PeopleList => {
    const userIds = Array.from({ length: 100 }, (_, index) =>
      String(10n ** 18n + BigInt(100 * list + index)),
    );
    return ['A long heading, as in German', userIds];
  });
  const { fields } = peopleFields(english, lists);
  const content = english('invitation-is-planning', { organiserId: lists[0][1][0], what: '*'.repeat(100) });
  const { allowedMentions } = readable({ content, embeds: [new EmbedBuilder().addFields(fields)] });
  expect(allowedMentions.users.toSorted()).toEqual(mentionedIn(JSON.stringify(fields)).sort());
});
