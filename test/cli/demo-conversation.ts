import { expect } from 'vitest';

/** Whoever picked times or took a seat and did not then decline, and nobody else, must be on the list that ends it. */
export function expectWholePlan(conversation: string) {
  const who = (did: string) =>
    [...conversation.matchAll(new RegExp(`^(\\S+) presses \\[${did}\\]$`, 'gm'))].map(([, name]) => name);
  const accepted = ['Ada', ...who('Pick my times'), ...who('Take the seat')]
    .filter((name) => !who("Can't make it").includes(name))
    .map((name) => `@${name}`);
  const going = /\nGoing \(4\): (.+)$/.exec(conversation.trimEnd())?.[1].split(' ');
  expect(going?.sort(), conversation).toEqual(accepted.sort());
  expect(conversation).toMatch(
    /presses \[Ask which times work\].* picks .*Going \(4\).*presses \[Can't make it\].*Reminder/s,
  );
  expect(conversation).not.toMatch(/<[@#t]|\*\*|undefined/);
}
