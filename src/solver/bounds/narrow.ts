import type { Branch } from '../candidates/branch.ts';
import { clearBit, countBits, countShared, hasBit } from '../model/bits.ts';
import type { Rules } from '../model/rules.ts';

/**
 * Removes candidates who cannot be in any valid group on this branch. Returns false if the branch has no valid group.
 */
export function narrow(branch: Branch, rules: Rules): boolean {
  const neediest = neediestMember(branch);
  if (neediest < 0) return false;
  if (rules.sharing) {
    // Checking against every member would remove more candidates, but takes more time than it saves.
    const newest = branch.members[branch.size - 1] as number;
    keepSharing(branch, neediest);
    if (newest !== neediest) keepSharing(branch, newest);
  }
  return branch.count >= branch.p - branch.size;
}

/**
 * The member who needs the largest share of the candidates whom they know. Returns -1 if some member knows fewer
 * candidates than they need.
 */
function neediestMember({ arena, level, members, deficits, size }: Branch): number {
  let neediest = members[0] as number;
  let largest = 0;
  for (let i = 0; i < size; i++) {
    const v = members[i] as number;
    const deficit = deficits[v] as number;
    if (deficit <= 0) continue;
    const known = countShared(arena.knows, v * arena.words, level.candidates, level.words);
    if (known < deficit) return -1;
    if (deficit / known > largest) {
      largest = deficit / known;
      neediest = v;
    }
  }
  return neediest;
}

/**
 * Removes each candidate `u` who has too few acquaintances in common with `member`. If `u` joins, the remaining seats
 * must cover the deficits of both. When the two deficits add up to more than those seats, the excess must be covered by
 * people whom both know.
 */
function keepSharing(branch: Branch, member: number): void {
  const { list, deficits, count } = branch;
  const { knows, words: stride } = branch.arena;
  const { candidates, words } = branch.level;
  if ((deficits[member] as number) <= 0) return;
  const memberRow = member * stride;
  const excess = (deficits[member] as number) - (branch.p - branch.size - 1);
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const u = list[i] as number;
    let lacking = excess + (deficits[u] as number) - (hasBit(knows, memberRow, u) ? 1 : 0);
    for (let w = 0, row = u * stride; w < words && lacking > 0; w++) {
      lacking -= countBits(
        (knows[row + w] as number) & (knows[memberRow + w] as number) & (candidates[w] as number),
      );
    }
    if (lacking > 0) clearBit(candidates, 0, u);
    else list[kept++] = u;
  }
  branch.count = kept;
}
