import { posix } from 'node:path';

/** What each file or folder imports. */
export type Graph = Map<string, Set<string>>;

/** A relative path after `from`, `import` or `import(`. That of a template ends at its first placeholder. */
const IMPORT = /\b(?:from|import)\s*\(?\s*['"`](\.[^'"`$]*)(\$?)/g;

/** From source text by path. A computed import counts as one of every file that it could name. */
export function fileGraph(sources: Record<string, string>): Graph {
  const files = Object.keys(sources);
  const importsOf = (file: string): string[] =>
    [...sources[file].matchAll(IMPORT)].flatMap(([, relative, isComputed]) => {
      const path = posix.join(posix.dirname(file), relative);
      return isComputed ? files.filter((other) => other.startsWith(path)) : [path];
    });
  return new Map(files.map((file) => [file, new Set(importsOf(file))]));
}

/** Each import as one between the two sibling folders where its paths part. commands/ counts as a folder of src/. */
export function folderGraph(files: Graph): Graph {
  const foldersOf = (file: string): string[] => posix.dirname(file.replace(/^src\//, '')).split('/');
  const folders: Graph = new Map();
  for (const [file, imports] of files) {
    for (const imported of imports) {
      const [from, to] = [foldersOf(file), foldersOf(imported)];
      const depth = from.findIndex((name, index) => name !== to[index]);
      if (depth === -1 || depth >= to.length) continue;
      const [one, other] = [from, to].map((names) => names.slice(0, depth + 1).join('/'));
      folders.set(one, (folders.get(one) ?? new Set()).add(other));
    }
  }
  return folders;
}

/** Rings such as `a > b > a`: at least one from every tangle. */
export function ringsIn(graph: Graph): string[] {
  const rings: string[] = [];
  const done = new Set<string>();
  function visit(node: string, trail: string[]): void {
    if (trail.includes(node)) rings.push([...trail.slice(trail.indexOf(node)), node].join(' > '));
    else if (!done.has(node)) {
      for (const next of graph.get(node) ?? []) visit(next, [...trail, node]);
      done.add(node);
    }
  }
  for (const node of graph.keys()) visit(node, []);
  return rings;
}
