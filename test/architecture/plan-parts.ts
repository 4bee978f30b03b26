// Finds, in source text, the writes to a plan and the imports that would allow them.

const PARTS = ['details', 'timing', 'roster', 'delivery'];

/** What the pieces of each part are called once they have been taken out of the plan. */
const PIECES: Record<string, string> = {
  guest: 'roster',
  guests: 'roster',
  standing: 'roster',
  alarms: 'timing',
  shortfall: 'timing',
  invitation: 'delivery',
  notice: 'delivery',
  notices: 'delivery',
};

/** A name with at least one field or index after it, such as `plan.roster.guests[0]`. */
const TARGET = String.raw`\b\w+(?:\??\.\w+|\[[^\]\n]*\])+`;
const WRITES = [
  String.raw`(${TARGET})(?: (?:\?\?|\|\||&&|[-+*])?=\s|\+\+|--)`,
  String.raw`(?:delete |\+\+|--)(${TARGET})`,
  String.raw`(${TARGET})\??\.(?:push|pop|shift|unshift|splice|sort|reverse)\(`,
  String.raw`Object\.assign\(\s*([\w.]+)`,
].map((pattern) => new RegExp(pattern, 'g'));

function partWrittenBy(target: string): string | undefined {
  const names = target.split(/\W+/);
  const [first = ''] = names;
  // A series has details of its own.
  if (first === 'series') return undefined;
  return names.find((name) => PARTS.includes(name)) ?? PIECES[first];
}

/** Each write to a part of a plan from outside the folder of that name. A migration builds a whole plan, and may. */
export function strayWrites(sources: Record<string, string>): string[] {
  return Object.entries(sources)
    .filter(([file]) => !file.startsWith('src/plans/storage/from-version-'))
    .flatMap(([file, source]) =>
      WRITES.flatMap((write) => [...source.matchAll(write)])
        .map(([, target = '']) => ({ target, part: partWrittenBy(target) }))
        .filter(({ part }) => part && !file.startsWith(`src/plans/${part}/`))
        .map(({ target }) => `${file}: ${target}`),
    );
}

const GATES = /\b(?:changePlan|changeSeries)(?:In)?\b|\b(?:changeAndShow|savePlan|saveSeries)\b/g;

/** Each mention of a function that changes a stored plan or series, however it was imported. */
export function usesOfWriteGates(sources: Record<string, string>): string[] {
  return Object.entries(sources).flatMap(([file, source]) =>
    [...new Set(source.match(GATES))].map((name) => `${file}: ${name}`),
  );
}
