import type { Content } from "../shell/parts.js";
import type { RunHandle, Target, View } from "../wasm/arcstep.js";
import type { Puzzle } from "./puzzle.js";

/** Something other than watching, such as editing. It takes the place of the panels, the controls and their keys. */
export interface Mode {
  readonly name: string;
  /** What it changes about the drawing of the board. */
  readonly view?: View;
  /** It ends when a puzzle is loaded that it cannot work on. */
  fits?(puzzle: Puzzle): boolean;
  /** Beside the board, or under it in a narrow player. */
  panel(run: RunHandle): Content;
  /** Across the player, under the board. */
  footer?(run: RunHandle): Content;
  /** A click on the board, or Enter on a cell. Without this, the variable is selected. */
  pick?(target: Target, byKey: boolean): void;
  /** A key pressed outside any dialog. It prevents the default of those that it uses. */
  key?(event: KeyboardEvent): void;
}

/** The mode that the `mode` attribute asks for. */
export interface Exercise extends Mode {
  /** Gives the question the keyboard. */
  enter(): Promise<void>;
  /** Goes on from the record of an `arcstep-answer` event. */
  resume(record: string): void;
  free(): void;
}
