// An experiment as plain data: what the form holds, and what a link carries.
import { DECLARED } from "../wasm/declared.js";
import { ALGORITHMS, type Algorithm, DEFAULTS, type Ready } from "./catalog.js";

/** The least and the most of each number. */
export const RANGES = {
  runs: [1, 10_000],
  seed: [0, Number.MAX_SAFE_INTEGER],
  assignments: [1, Number.MAX_SAFE_INTEGER],
  repairs: [1, Number.MAX_SAFE_INTEGER],
  colors: [1, 64],
} as const;

export interface Choices {
  /** The names of built-in puzzles. */
  puzzles: string[];
  algorithms: Algorithm[];
  runs: number;
  shuffle: boolean;
  seed: number;
  assignments: number;
  repairs: number;
  /** Pasted puzzles, and how to read them and the files. A ready-made experiment has none. */
  own?: { text: string; box: string; colors: number | undefined };
}

/** The options that an algorithm can be put together from. */
export const PARTS = DECLARED.fields.filter(({ name }) => ["inference", "variable", "value"].includes(name));

/** An algorithm of the catalog, or a combination of its three parts, such as `mac.first.lcv`. */
export function algorithmNamed(name: string): Algorithm | undefined {
  const known = ALGORITHMS.find((algorithm) => algorithm.name === name);
  const values = name.split(".");
  if (known || values.length !== PARTS.length) return known;
  const chosen = PARTS.flatMap(({ choices }, index) => choices.filter((choice) => choice.name === values[index]));
  if (chosen.length < PARTS.length) return undefined;
  const title = chosen.flatMap(({ tag }) => tag || []).join(" + ");
  const options = PARTS.map((part, index) => `${part.name}=${values[index]}`).join(" ");
  return ALGORITHMS.find((algorithm) => algorithm.title === title) ?? { name, title, options };
}

export function choicesOf({ puzzles, algorithms, runs, shuffle }: Ready): Choices {
  return { ...DEFAULTS, puzzles, algorithms: algorithms.flatMap((name) => algorithmNamed(name) ?? []), runs, shuffle };
}
