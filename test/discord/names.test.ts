import { EmbedBuilder } from 'discord.js';
import { expect, test } from 'vitest';
import { peopleField, roomBeside } from '../../src/discord/invitations/people-field.ts';
import { mentionedIn, readable } from '../../src/discord/plumbing/names.ts';
import { quoted } from '../../src/runtime/strings.ts';
import { english } from '../../src/text/catalogue.ts';
import { plain } from '../../src/text/markup.ts';

test('those whom only an embed names get one small line, without the reader', () => {
  const embeds = [
    new EmbedBuilder().setDescription('<@1>, <@2> and <@3>').addFields({ name: 'No', value: '<@3> <@4>' }),
  ];
  expect(readable({ content: 'Hello <@2>', embeds }, '1')).toEqual({
    content: 'Hello <@2>\n-# 👥 <@3> <@4>',
    allowedMentions: { parse: [], users: ['2', '3', '4'] },
  });
});

test("members' text names nobody", () => {
  expect(mentionedIn(`${plain('<@1> ` \\')} ${quoted('<@2> \\')} <@3>`)).toEqual(['3']);
});

test('everyone whom the fullest invitation lists fits in its content', () => {
  const [going, queue, no] = [25, 60, 60].map((length, list) =>
    Array.from({ length }, (_, index) => String(10n ** 18n + BigInt(100 * list + index))),
  );
  const fields = [
    ...peopleField(english, 'Going', going),
    ...peopleField(english, 'Waiting', queue),
    ...peopleField(english, 'No', no, roomBeside(going, queue)),
  ];
  const content = english('invitation-invites', {
    organiserId: going[0],
    guestIds: going.slice(1),
    what: '*'.repeat(100),
  });
  const { allowedMentions } = readable({ content, embeds: [new EmbedBuilder().addFields(fields)] });
  expect(allowedMentions.users.toSorted()).toEqual(mentionedIn(JSON.stringify(fields)).sort());
});
