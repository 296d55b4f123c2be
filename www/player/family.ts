// What the player and the race share: constraint problems, and the module that solves them.
import { isLoaded, loadEngine } from "../engine/load.js";
import { checkSize } from "../engine/read.js";
import type { Family, State } from "../shell/state.js";
import type { Mode } from "./mode.js";
import { type Puzzle, resolvePuzzle } from "./puzzle.js";
import { PICTURE_ATTRIBUTES, PUZZLE_ATTRIBUTES } from "./settings.js";

export const CONSTRAINTS: Family<Puzzle> = {
  load: loadEngine,
  isLoaded,
  checkSize,
  puzzleAttributes: PUZZLE_ATTRIBUTES,
  pictureAttributes: PICTURE_ATTRIBUTES,
  resolve: resolvePuzzle,
};

/** Has a puzzle that the user may replace. */
export type PuzzleHolder = State<Puzzle> & { mode?: Mode | undefined; enter?(mode: Mode | undefined): void };
