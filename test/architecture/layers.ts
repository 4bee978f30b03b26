import type { Graph } from './import-graph.ts';

/** The folders of src/, with commands/, lowest first. Each may import those before it. */
const LAYERS = [
  'solver',
  'closeness',
  'runtime',
  'time',
  'text',
  'store',
  'calendar',
  'servers',
  'members',
  'phrases',
  'feeds',
  'matching',
  'plans',
  'series',
  'subscriptions',
  'privacy',
  'operations',
  'discord',
  'commands',
  'bot',
  'stand-in',
  'playground',
  'cli',
];

/** The folders that may import less than that. */
const ONLY: Record<string, string[]> = {
  closeness: [],
  'stand-in': ['runtime'],
  playground: ['runtime', 'text', 'store', 'plans', 'series', 'bot', 'stand-in'],
};

/** The imports between top folders that the layers forbid, such as `time > plans`. An unlisted folder has no rights. */
export function importsAgainstLayers(folders: Graph): string[] {
  return [...folders]
    .filter(([folder]) => !folder.includes('/'))
    .flatMap(([folder, imports]) => {
      const allowed = ONLY[folder] ?? LAYERS.slice(0, Math.max(0, LAYERS.indexOf(folder)));
      return [...imports].filter((other) => !allowed.includes(other)).map((other) => `${folder} > ${other}`);
    });
}
