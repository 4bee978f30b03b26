import type { Directory, Listing } from '../../../src/matching/deps.ts';

export const GUILD_ID = '1';
export const CHANNEL_ID = '2';

/** What Discord knows of a server. A member's id is their name, and so is a role's. */
export class FakeServer implements Directory {
  /** Who is on the server. Change a listing to give someone a role, or to take away their right to post. */
  readonly members = new Map<string, Listing>();
  readonly roleIds = new Set<string>();
  /** Those who were looked up after they had left. No event tells the bot of a departure, so this is how it learns. */
  readonly foundGone = new Set<string>();

  add(name: string, roleIds: readonly string[] = []): void {
    const rights = { mayPost: true, mayOpenPrivateThread: true, isAdmin: false };
    this.members.set(name, { name, roleIds: [], isBot: false, ...rights });
    this.setRoles(name, roleIds);
  }

  rolesOf(name: string): readonly string[] {
    return this.members.get(name)?.roleIds.filter((roleId) => this.roleIds.has(roleId)) ?? [];
  }

  setRoles(name: string, roleIds: readonly string[]): void {
    for (const roleId of roleIds) this.roleIds.add(roleId);
    const listing = this.members.get(name);
    if (listing) listing.roleIds = roleIds;
  }

  async lookUp(_place: unknown, userIds: readonly string[]): Promise<Map<string, Listing>> {
    const listings = new Map<string, Listing>();
    for (const userId of userIds) {
      const listing = this.members.get(userId);
      if (listing) listings.set(userId, { ...listing, roleIds: this.rolesOf(userId) });
      else this.foundGone.add(userId);
    }
    return listings;
  }

  async findRoles(_guildId: string, roleIds: readonly string[]): Promise<Map<string, string>> {
    return new Map(roleIds.filter((roleId) => this.roleIds.has(roleId)).map((roleId) => [roleId, roleId]));
  }
}
