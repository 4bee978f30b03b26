const INVITE =
  /(discord(app)?\.com\.?(:\d+)?\/+(invite|servers)|discord\.(gg|io|me|li)|dsc\.gg|invite\.gg)\.?(:\d+)?\/+\S/i;

/** Whether text holds an invite to a Discord server, however it is dressed up while still working or being retyped. */
export function hasInviteLink(text: string): boolean {
  const bare = text
    .normalize('NFKC')
    .replace(/%([0-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/[\p{Default_Ignorable_Code_Point}*_~|`]/gu, '')
    .replace(/\s*[.。]\s*/g, '.')
    .replace(/\s*[/\\]\s*/g, '/')
    .replace(/\/(\.\/)+/g, '/');
  return INVITE.test(bare);
}
