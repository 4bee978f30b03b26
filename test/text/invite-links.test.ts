import { expect, test } from 'vitest';
import { hasInviteLink } from '../../src/text/invite-links.ts';

test.each([
  'discord.gg/abc',
  'HTTPS://Discord.com/invite/abc',
  'discordapp.com/invite/abc',
  'https://discord.com:443//invite\\abc',
  'https://discord%2Egg/abc',
  'dis\u200bcord.gg/abc',
  'ｄｉｓｃｏｒｄ．ｇｇ／abc',
  'discord . gg / abc',
  'dsc.gg/abc',
  'Party|discord.gg/abc',
  'discord.com/./invite/abc',
])('%j is an invite', (text) => expect(hasInviteLink(`Join ${text} now`)).toBe(true));

test.each(['On Discord. GG everyone', 'https://discord.com/channels/1/2', 'https://example.com/invite/abc'])(
  '%j is not',
  (text) => expect(hasInviteLink(text)).toBe(false),
);
