import type { Branch } from '../candidates/branch.ts';
import { clearBit, countBits, countShared, hasBit } from '../model/bits.ts';
import type { Rules } from '../model/rules.ts';

/** Removes candidates who can be in no group on this branch, and returns false if there is no such group. */
export function narrow(branch: Branch, rules: Rules): boolean {
  const neediest = neediestMember(branch);
  if (neediest < 0) return false;
  if (rules.sharing) {
    // Trying every member would remove more, but costs more than it saves.
    const newest = branch.members[branch.size - 1] as number;
    keepSharing(branch, neediest);
    if (newest !== neediest) keepSharing(branch, newest);
  }
  return branch.count >= branch.p - branch.size;
}

/** The member who needs the largest share of the candidates whom they know, or -1 if one needs more than all. */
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
 * If `u` joins, both `u` and `member` must meet their needs from the seats that are left. By as much as the two
 * needs together exceed those seats, the seats must go to people whom both know.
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
