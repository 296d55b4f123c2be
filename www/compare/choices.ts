// An experiment as plain data: what the form holds, and what a link carries.
import { type Algorithm, algorithmNamed, DEFAULTS, type Ready } from "./catalog.js";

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

export function choicesOf({ puzzles, algorithms, runs, shuffle }: Ready): Choices {
  return { ...DEFAULTS, puzzles, algorithms: algorithms.map(algorithmNamed), runs, shuffle };
}
