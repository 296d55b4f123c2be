import type { Place } from "../shell/camera.js";
import type { Grip } from "../shell/drag.js";
import type { Content } from "../shell/parts.js";
import type { RunHandle, View } from "../wasm/search/arcstep.js";

/** Something other than watching, such as editing. It takes the place of the panels, the controls and their keys. */
export interface Mode {
  /** What it changes about the picture. */
  readonly view: View;
  panel(run: RunHandle): Content;
  /** A click on the picture, or Enter on the selection, which has no `at`. */
  pick(place: number | undefined, at?: Place): void;
  /** What a drag from here would move or draw. */
  grab?(place: number | undefined, at: Place): Grip | undefined;
  /** A key pressed on the picture. Tells whether it was used. */
  key?(event: KeyboardEvent): boolean;
}

/** The mode that the `mode` attribute asks for. */
export interface Exercise extends Mode {
  /** Gives the question the keyboard. */
  enter(): Promise<void>;
  /** Goes on from the record of an `arcstep-answer` event. */
  resume(record: string): void;
  free(): void;
}
