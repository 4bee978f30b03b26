import type { Network } from '../model/network.ts';
import { deadlineOf, type Group, type Limits, type Solution } from '../model/query.ts';
import { mostStrangers } from '../model/strangers.ts';
import { Instance, type PaperQuery } from './instance.ts';
import { select } from './select.ts';

type OpenQuery = Omit<PaperQuery, 'k'>;

/**
 * PCArrange imitates phoning around: it asks the nearest people in turn, and keeps each who leaves a common
 * period. It ignores acquaintance, so `k` is measured afterwards, and it can fail where a group exists.
 */
export function pcArrange(network: Network, query: OpenQuery): { group: Group; k: number } | undefined {
  const instance = new Instance(network, { ...query, k: 0 }, {});
  const chosen = [instance.initiator];
  for (const person of instance.others) {
    if (chosen.length < query.p && instance.canMeet([...chosen, person])) chosen.push(person);
  }
  if (chosen.length === query.p && instance.canMeet(chosen)) instance.offer(chosen);
  const answer = instance.answer();
  if (answer.status !== 'optimal') return undefined;
  return { group: answer.group, k: mostStrangers(network, answer.group.attendees) };
}

/** STGArrange raises `k` from 0 until `method`, by default STGSelect, finds a group as close as PCArrange's. */
export function stgArrange(
  network: Network,
  query: OpenQuery,
  limits: Limits = {},
  method = select,
): Solution & { k: number } {
  const deadline = deadlineOf(limits);
  const phoned = pcArrange(network, query);
  // The same distances may be summed in another order.
  const target = (phoned?.group.distance ?? Number.POSITIVE_INFINITY) * (1 + 1e-13);
  const loosest = Math.min(query.p, network.people) - 1;
  for (let k = 0; ; k++) {
    const answer = method(
      network,
      { ...query, k },
      { timeLimitMs: Math.max(0, deadline - performance.now()) },
    );
    const closeEnough = answer.status === 'optimal' && answer.group.distance <= target;
    if (closeEnough || answer.status === 'timeout' || k === loosest) return { ...answer, k };
  }
}
