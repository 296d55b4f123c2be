// The problem that an element's attributes describe.
import type { Input } from "../engine/input.js";
import { type Attributes, oneOf } from "../shell/settings.js";
import type { Family, State } from "../shell/state.js";
import {
  examples,
  exampleText,
  type ProblemHandle,
  type ProblemInfo,
  type ProblemKind,
} from "../wasm/search/arcstep.js";
import { checkSize, isLoaded, loadEngine, read } from "./engine.js";
import { PUZZLE_ATTRIBUTES } from "./settings.js";

export const DEFAULT_PUZZLE = "romania";

/** What each kind is called, and one of its places. */
export const KINDS: Record<ProblemKind, { noun: string; group: string; place: string }> = {
  graph: { noun: "graph", group: "Graphs", place: "node" },
  grid: { noun: "grid", group: "Grids", place: "cell" },
  puzzle: { noun: "sliding puzzle", group: "Sliding puzzles", place: "tile" },
  tour: { noun: "tour", group: "Tours", place: "city" },
};

export const KIND_NAMES = Object.keys(KINDS) as ProblemKind[];

export interface Puzzle {
  handle: ProblemHandle;
  info: ProblemInfo;
  /** As the `puzzle` attribute takes it, with no other attribute needed. */
  text: string;
  builtIn: boolean;
  label: string | undefined;
}

export const SEARCH: Family<Puzzle> = {
  load: loadEngine,
  isLoaded,
  checkSize,
  puzzleAttributes: PUZZLE_ATTRIBUTES,
  pictureAttributes: [],
  resolve,
};

function resolve(host: Element, input: Input): Puzzle {
  const [kind, start, goal, label] = ["kind", "start", "goal", "label"].map(
    (name) => host.getAttribute(name) || undefined,
  );
  const name = typeof input === "string" && input.length < 60 ? input.trim().toLowerCase() || DEFAULT_PUZZLE : "";
  const example = exampleText(name);
  if (!example && /^(\d+-)?[a-z]{3}[a-z\d-]*$/.test(name)) {
    const names = examples().map((example) => example.name);
    throw new Error(`"${name}" is not a built-in problem. These are: ${names.join(", ")}`);
  }
  const handle = read(example ?? input, { kind: kind ? oneOf("kind", kind, KIND_NAMES) : undefined, start, goal });
  const builtIn = example !== undefined && !start && !goal;
  return { handle, info: handle.info(), text: builtIn ? name : handle.source(), builtIn, label };
}

export function titleOf({ text, builtIn, label, info }: Puzzle): string {
  if (label || !builtIn) return label ?? `Your ${KINDS[info.kind].noun}`;
  const [, size, seed = "0"] = /^(?:tour|8-puzzle)-(\d+)(?:-(\d+))?$/.exec(text) ?? [];
  const seeded = info.kind === "tour" ? `${size} cities` : `8-puzzle, ${size} moves`;
  return examples().find(({ name }) => name === text)?.title ?? `${seeded}, seed ${seed}`;
}

/** Puts a problem on the board. A heuristic suits only its own kind, so with another kind it is left open again. */
export function openPuzzle(state: State<Puzzle>, kind: ProblemKind, attributes: Attributes): void {
  const lanes = state.host.getAttribute("lanes")?.replace(/heuristic=[\w-]+/g, "");
  const fitting = lanes?.split(",").map((lane) => lane.trim() || "algorithm=astar");
  const reset = kind === state.puzzle?.info.kind ? {} : { heuristic: undefined, lanes: fitting?.join(", ") };
  state.restartWith({ ...reset, finding: undefined, ...attributes });
}
