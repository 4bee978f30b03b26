import { describe, expect, test } from 'vitest';
import { fileGraph, folderGraph, ringsIn } from './import-graph.ts';
import { importsAgainstLayers } from './layers.ts';
import { sourcesIn } from './sources.ts';

describe('the source', () => {
  const files = fileGraph(sourcesIn('src', 'commands'));

  test('is read across src/ and commands/', () => {
    expect(folderGraph(files).get('bot')).toContain('commands');
    expect(folderGraph(files).get('commands')).toContain('discord');
  });

  test('keeps to the layers in layers.ts', () => {
    expect(importsAgainstLayers(folderGraph(files))).toEqual([]);
  });

  test('has no ring of files', () => {
    expect(ringsIn(files)).toEqual([]);
  });

  test('has no ring of sibling folders', () => {
    expect(ringsIn(folderGraph(files))).toEqual([]);
  });
});

describe('the check', () => {
  test.each([
    "import { a } from './a.ts';",
    "import type {\n  A,\n} from './a.ts';",
    "export * from './a.ts';",
    "import './a.ts';",
    "await import('./a.ts');",
    "type A = typeof import('./a.ts');",
    `await import(\`./a.\${extension}\`);`,
  ])('finds a ring that %j closes', (source) => {
    const files = fileGraph({ 'src/a.ts': "import './b.ts';", 'src/b.ts': source });
    expect(ringsIn(files)).toEqual(['src/a.ts > src/b.ts > src/a.ts']);
  });

  test.each(['', 'deep/down/'])('finds a ring of folders in src/%s whose files form none', (parent) => {
    const files = fileGraph({
      [`src/${parent}a/one.ts`]: "import '../b/inner/one.ts';",
      [`src/${parent}b/two.ts`]: "import '../a/two.ts';",
    });
    expect(ringsIn(files)).toEqual([]);
    expect(ringsIn(folderGraph(files))).toEqual([`${parent}a > ${parent}b > ${parent}a`]);
  });

  test.each([
    ['plans', 'time', []],
    ['time', 'plans', ['time > plans']],
    ['stand-in', 'discord', ['stand-in > discord']],
    ['unlisted', 'time', ['unlisted > time']],
    ['cli', 'unlisted', ['cli > unlisted']],
  ])('judges an import by %s of %s', (from, to, faults) => {
    const files = fileGraph({ [`src/${from}/inner/a.ts`]: `import '../../${to}/b.ts';` });
    expect(importsAgainstLayers(folderGraph(files))).toEqual(faults);
  });

  test('takes two ways to one file for no ring', () => {
    const files = fileGraph({
      'src/a/a.ts': "import '../b/b.ts'; import '../c/c.ts';",
      'src/b/b.ts': "import '../c/c.ts';",
    });
    expect([ringsIn(files), ringsIn(folderGraph(files))]).toEqual([[], []]);
  });
});
