/** A map that remembers at least the last `size` keys set, and at most twice as many. */
export class Recent<V> {
  readonly #size: number;
  #newer = new Map<string, V>();
  #older = new Map<string, V>();

  constructor(size: number) {
    this.#size = size;
  }

  get(key: string): V | undefined {
    return this.#newer.get(key) ?? this.#older.get(key);
  }

  set(key: string, value: V): void {
    if (this.#newer.size >= this.#size) this.age();
    this.#newer.set(key, value);
  }

  /** Forgets whatever has not been set since the last time. */
  age(): void {
    this.#older = this.#newer;
    this.#newer = new Map();
  }
}
