import { NOTICE_KINDS } from '../../../src/plans/delivery/notice-kinds.ts';
import { CHANGE_KINDS } from '../../../src/plans/delivery/who-hears.ts';
import { ACTIONS } from './actions/all.ts';

const zeros = (kinds: Iterable<string>) => new Map([...kinds].map((kind) => [kind, 0]));

/** How often each kind of thing occurred. Every known kind starts at 0, so that a dead branch shows. */
export class Tally {
  readonly counts = {
    /** Those that were not refused. */
    actions: zeros(ACTIONS.keys()),
    refused: zeros([]),
    changes: zeros(CHANGE_KINDS),
    messages: zeros(Object.keys(NOTICE_KINDS)),
  };

  count(table: keyof Tally['counts'], kind: string): void {
    this.counts[table].set(kind, (this.counts[table].get(kind) ?? 0) + 1);
  }

  never(table: keyof Tally['counts']): string[] {
    return [...this.counts[table]].flatMap(([kind, count]) => (count === 0 ? kind : []));
  }

  get played(): number {
    return [...this.counts.actions.values(), ...this.counts.refused.values()].reduce(
      (sum, count) => sum + count,
      0,
    );
  }
}
