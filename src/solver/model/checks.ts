export function checkInteger(name: string, value: number, least: number): void {
  if (!Number.isInteger(value) || value < least) {
    throw new RangeError(`${name} must be a whole number of at least ${least}, not ${value}`);
  }
}

export function checkPerson(name: string, person: number, people: number): void {
  if (!Number.isInteger(person) || person < 0 || person >= people) {
    throw new RangeError(`${name} must be one of the ${people} people, numbered from 0, not ${person}`);
  }
}

/** Small enough that no sum of distances overflows. */
export const LARGEST_DISTANCE = 1e100;

export function checkDistance(name: string, distance: number): void {
  if (typeof distance !== 'number' || !(distance >= 0 && distance <= LARGEST_DISTANCE)) {
    throw new RangeError(`${name} must be a number from 0 to ${LARGEST_DISTANCE}, not ${distance}`);
  }
}
