import type { Search } from "../search.js";

/** Keeps an answer while the run stands still. Some take a look at every path, of which there may be millions. */
export class Memo<T> {
  #known: { key: string; value: T } | undefined;

  of({ revision, run }: Search, about: string | number, find: () => T): T {
    const key = `${revision} ${run?.position} ${about}`;
    if (this.#known?.key !== key) this.#known = { key, value: find() };
    return this.#known.value;
  }
}
