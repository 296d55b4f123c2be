// All that a race must be told about a family of algorithms.
import type { Drawable } from "../shell/canvas.js";
import type { Dialogs } from "../shell/dialog.js";
import type { Input } from "../shell/frame.js";
import type { OptionsOwner } from "../shell/options-form.js";
import type { Content, Icon } from "../shell/parts.js";
import type { AttributeReader, Attributes, Display } from "../shell/settings.js";
import type { Family, State } from "../shell/state.js";

export interface Words {
  text: string;
  detail: string;
}

export interface Course {
  handle: { free(): void };
  /** As the `puzzle` attribute takes it. */
  text: string;
  builtIn: boolean;
  label: string | undefined;
}

/** The run in a lane. `fine` is whether work is of the second measure. */
export interface Racer extends Drawable<object> {
  readonly status: string;
  stats(): object;
  work(fine: boolean): number | undefined;
  reach(fine: boolean, work: number, events: number): boolean;
  narration(size: string): Words;
  free(): void;
}

/** The search for the first decision at which the lanes differ. */
export interface Fork<Run> {
  add(run: Run): void;
  search(events: number): number | undefined;
  choice(lane: number, run: Run): Words | undefined;
  free(): void;
}

export interface Lane<Run extends Racer = Racer> {
  letter: string;
  run: Run;
  method: { title: string; fields: ReturnType<OptionsOwner["fields"]>; counters: readonly string[] };
  /** The options as they were written. */
  given: Attributes;
}

export interface Measure {
  /** In the `by` attribute, and among the counters. */
  name: string;
  /** One of them. With an s, several. */
  unit: string;
  /** In units a second. */
  speed: string;
  /** One step of the race is one step of this size, or ends with one. */
  step: string;
  /** What a step is. */
  opening: string;
}

/** How the student picks a puzzle, or brings one. */
export interface Chooser {
  picker: { render(): Content; note(): Content };
  opener: Input["opener"] & { open(): void };
}

export interface Sport<Puzzle extends Course = Course, Run extends Racer = Racer, Settings extends Display = Display> {
  family: Family<Puzzle>;
  /** The first is the usual one, and counts the decisions. */
  measures: readonly [Measure, Measure];
  /** Links may leave the attribute out, so this stays as it is. */
  defaultLanes: string;
  /** Two lanes, for the message about a wrong number of them. */
  exampleLanes: string;
  /** A word for a lane that has only the defaults. */
  plainLane: string;
  courses: OptionsOwner["courses"];
  counterMeanings: Record<string, string>;
  /** By status. A lane that ends in a `ranked` way gets a place. */
  endings: Record<string, { sign: Icon; words: string; ranked?: boolean }>;
  pages: { player: string; race: string; embed: string };
  script: string;
  presets(puzzle: Puzzle): readonly { title: string; options: Attributes }[];
  readSettings(host: AttributeReader): Settings;
  title(puzzle: Puzzle): string;
  /** `lanes` is how many share the memory. Throws for bad options. */
  start(puzzle: Puzzle, given: Attributes, lanes: number): Pick<Lane<Run>, "run" | "method">;
  /** How near a lane is to its end, from 0 to less than 1, and in words. */
  progress(run: Run, puzzle: Puzzle): { share: number; words: string };
  newFork(): Fork<Run>;
  /** How the boards are drawn, apart from their size and the step. */
  view(puzzle: Puzzle, settings: Settings): object;
  legend(lanes: Lane<Run>[], race: State<Puzzle> & { settings: Settings }): Content;
  chooser(race: State<Puzzle>, dialogs: Dialogs): Chooser;
  /** The sentence for lanes that never differ. */
  agreement(lanes: Lane<Run>[]): string;
  /** What the measure leaves out. */
  caveat(lanes: Lane<Run>[], fine: boolean): string;
}
