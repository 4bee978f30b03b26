import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { solve } from '../../src/solver/index.ts';
import { builtLibraries } from './builds.ts';
import { withNeeds } from './needs.ts';
import { againstHighs, againstPaper } from './peers.ts';
import { crowded, planning } from './planning.ts';
import { plotBars, plotPanels } from './plot.ts';
import { openQueries, slowestProofs } from './proofs.ts';
import { ruleByRule } from './rules.ts';
import { smallQueries } from './small.ts';
import { loadSuites, type Suite } from './suites.ts';
import { arranging, sweeps } from './sweeps.ts';

interface Options {
  /** Gives HiGHS more queries, proofs and needs more initiators, and crowded searches that are cut short a minute. */
  thorough?: boolean;
  /** Redraws the pictures in docs/images. */
  plots?: boolean;
  /** A built checkout of another commit, to run beside this one. */
  peer?: string;
}

const SECTIONS: Record<string, (suites: Suite[], options: Options) => void | Promise<void>> = {
  paper: againstPaper,
  highs: (suites, { thorough }) => againstHighs(suites, thorough ? 5 : 17),
  proofs: (suites, { thorough }) => slowestProofs(suites, thorough ? 100 : 20),
  open: openQueries,
  needs: (suites, { thorough }) => withNeeds(suites, thorough ? 30 : 8),
  planning: async (_, { peer }) => planning(await builtLibraries(peer)),
  crowded: async (_, { peer, thorough }) => crowded(await builtLibraries(peer), thorough),
  small: async (_, { peer }) => smallQueries(await builtLibraries(peer)),
  sweeps(_, { plots }) {
    const panels = sweeps();
    if (plots) plotPanels('solver-sweeps.png', panels);
  },
  arrange(_, { plots }) {
    const panels = arranging();
    if (plots) plotPanels('solver-arrange.png', panels);
  },
  rules(suites, { plots }) {
    const bars = ruleByRule(suites);
    if (plots) plotBars('solver-rules.png', bars);
  },
};

const USUAL_SECTIONS = ['paper', 'highs', 'proofs', 'open', 'needs', 'planning'];
const PLOTTED_SECTIONS = ['sweeps', 'arrange', 'rules'];

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { thorough: { type: 'boolean' }, plots: { type: 'boolean' }, peer: { type: 'string' } },
  });
  if (!positionals.every((name) => Object.hasOwn(SECTIONS, name))) {
    console.error(
      `Usage: npm run bench -- solver [${Object.keys(SECTIONS).join(' | ')}]... [--thorough] [--plots] [--peer PATH]`,
    );
    process.exitCode = 2;
    return;
  }
  const unnamed = values.plots ? PLOTTED_SECTIONS : USUAL_SECTIONS;
  const folder = await mkdtemp(join(tmpdir(), 'convene-bench-'));
  try {
    const suites = await loadSuites(folder);
    // The bot's workers live long, so the engine is measured warm. The `paper` section measures it cold as well.
    for (const { network, queries } of suites) for (const { query } of queries) solve(network, query);
    for (const name of positionals.length > 0 ? positionals : unnamed) await SECTIONS[name](suites, values);
  } finally {
    await rm(folder, { recursive: true });
  }
}
