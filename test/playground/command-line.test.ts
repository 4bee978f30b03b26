import { describe, expect, it } from 'vitest';
import { optionValues, readCommandLine } from '../../src/playground/page/command-line.ts';

const options = Object.entries({ what: 3, with: 3, without: 3, when: 3, role: 8 }).map(([name, type]) => ({
  name,
  type,
}));
const commands = [
  { name: 'plan', options },
  { name: 'plans', options: [] },
];
const directory = {
  members: [
    { id: '1', name: 'Ben' },
    { id: '2', name: 'Inês' },
  ],
  roles: [{ id: '3', name: 'Film club' }],
  channels: [],
};
const read = (text: string, picked = new Map()) =>
  optionValues(readCommandLine(text, commands), directory, picked);

describe("the page's command line", () => {
  it.each([
    ['/plan what: Quiz: round two when: fri 19:00', { what: 'Quiz: round two', when: 'fri 19:00' }],
    ['/plan Board games when:tonight', { what: 'Board games', when: 'tonight' }],
    [
      '/plan what: Tea without: @ben with: @Inês, @Benny',
      { what: 'Tea', without: '<@1>', with: '<@2>, @Benny' },
    ],
    ['/plan what: Tea role: film club when: ', { what: 'Tea', role: '3' }],
  ])('reads %s', (text, values) => {
    expect(read(text)).toEqual(values);
  });

  it('sends the value behind a suggestion that was taken', () => {
    expect(read('/plan when: Friday, 5 March', new Map([['Friday, 5 March', 'fri']]))).toEqual({
      when: 'fri',
    });
  });

  it('tells a command from one that it is the start of', () => {
    expect(readCommandLine('/plans', commands).command.name).toBe('plans');
    expect(readCommandLine('/pla', commands)).toBeUndefined();
  });
});
