/** With CI=true a seeded test tries all of its cases, and otherwise the first fifth. */
const SHARE = process.env.CI === 'true' ? 1 : 0.2;

/** Scales a number of generated cases, or the least number of them that must have been of some kind. */
export function scaled(full: number): number {
  return Math.ceil(full * SHARE);
}
