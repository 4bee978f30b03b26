import type { Network } from '../model/network.ts';
import type { Limits, Solution } from '../model/query.ts';
import { Instance, type PaperQuery, type Person, strangersOf } from './instance.ts';
import { sgSelect } from './select.ts';

/** The paper's baselines: without `m`, try every group; with it, run SGSelect for each start slot. */
export function baseline(network: Network, query: PaperQuery, limits: Limits = {}): Solution {
  const instance = new Instance(network, query, limits);
  if (query.m === undefined) tryEveryGroup(instance, [instance.initiator], 0);
  else tryEveryStart(instance, query.m);
  return instance.answer();
}

function tryEveryGroup(instance: Instance, group: Person[], next: number): void {
  const { others, query } = instance;
  const seats = query.p - group.length;
  if (seats === 0) {
    if (group.every((member) => strangersOf(member, group) <= query.k)) instance.offer(group);
    return;
  }
  for (let i = next; i + seats <= others.length && !instance.outOfTime(); i++) {
    group.push(others[i] as Person);
    tryEveryGroup(instance, group, i + 1);
    group.pop();
  }
}

function tryEveryStart(instance: Instance, m: number): void {
  const starts = instance.others.map((person) => instance.startsOf([person], m));
  for (const [from, to] of instance.startsOf([instance.initiator], m)) {
    for (let start = from; start < to && !instance.outOfTime(); start++) {
      const isFree = (_: Person, i: number): boolean | undefined =>
        starts[i]?.some((range) => range[0] <= start && start < range[1]);
      sgSelect(instance, instance.others.filter(isFree));
    }
  }
}
