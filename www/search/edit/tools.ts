// What can be done to each kind of problem on its picture.
import type { Edit, ProblemInfo, ProblemKind, Spot } from "../../wasm/search/arcstep.js";

/** Where a tool is used. Points are in pixels. */
export interface Touch {
  /** The place there, if any, and what it holds. */
  place: number | undefined;
  spot: Spot;
  x: number;
  y: number;
  /** In a grid, the neighbor on the side that is nearest. */
  beside: number | undefined;
  /** The place that was selected before. */
  selected: number | undefined;
  /** What the Cost tool paints. */
  cost: number;
}

export interface Tool {
  title: string;
  hint: string;
  /** Nothing if the touch only selects. */
  use(touch: Touch): Edit | undefined;
}

/** A tool that needs a place. */
function onPlace(title: string, hint: string, use: (place: number, touch: Touch) => Edit | undefined): Tool {
  return { title, hint, use: (touch) => (touch.place === undefined ? undefined : use(touch.place, touch)) };
}

const paint = (place: number, cost: number): Edit => ({ tool: "paint", from: place, to: place, cost });

const WALL = onPlace("Wall", "Click or drag to draw walls. Begin on a wall to erase.", (place, { spot }) =>
  paint(place, spot.cost ? 0 : 1),
);
export const COST = onPlace("Cost", "Click or drag to make cells dear to enter.", (place, { spot, cost }) =>
  paint(place, spot.cost === cost ? 1 : cost),
);
export const FENCE = onPlace(
  "Wall",
  "Click a side of a cell to put up a wall or take it down. By keyboard, Shift with an arrow.",
  (from, { spot, beside: to }) =>
    to === undefined ? to : { tool: "fence", from, to, closed: !spot.fenced.includes(to) },
);
const START = onPlace("Start", "Click where the search should start.", (to) => ({ tool: "start", to }));
const GOAL = onPlace("Goal", "Click where it should end.", (to) => ({ tool: "goal", from: undefined, to }));
const SLIDE = onPlace("Slide", "Click a tile beside the blank.", (from) => ({ tool: "slide", from }));
export const SWAP = onPlace("Swap", "Click two tiles, one after the other.", (to, { selected: from }) =>
  from === undefined || from === to ? undefined : { tool: "swap", from, to },
);
const REMOVE = onPlace("Remove", "Click a city to remove it.", (from) => ({ tool: "remove", from }));
const MOVE: Tool = {
  title: "Move",
  hint: "Drag one, or click it and then its new place.",
  use: ({ place, selected: from, x, y }) =>
    place === undefined && from !== undefined ? { tool: "move", from, x, y } : undefined,
};
export const ADD: Tool = {
  title: "Add",
  hint: "Click to add a city. Drag one to move it.",
  use: ({ place, x, y }) => (place === undefined ? { tool: "add", x, y } : undefined),
};

/** The first is in hand at first. */
export function toolsOf({ kind, fenced }: ProblemInfo): [Tool, ...Tool[]] {
  if (kind === "grid") return fenced ? [FENCE, START, GOAL] : [WALL, COST, START, GOAL];
  return kind === "graph" ? [MOVE, START, GOAL] : kind === "puzzle" ? [SLIDE, SWAP] : [ADD, MOVE, REMOVE];
}

/** A new problem of each kind. */
export const STARTERS: Record<ProblemKind, string> = {
  graph: `# Change anything: the picture follows.
start S
goal G
S -> A 1
S -> B 4
A -- B 2
A -> G 7
B -> G 3
h S = 5, A = 4, B = 2
`,
  grid: `${Array.from({ length: 11 }, (_, row) => (row === 5 ? "..S.........G.." : ".".repeat(15))).join("\n")}\n`,
  puzzle: "1 2 3\n4 5 6\n7 _ 8\n",
  tour: "4\nA 0 0\nB 100 10\nC 85 90\nD 10 100\n",
};

/** How each is written, in one line. */
export const SYNTAX: Record<ProblemKind, string> = {
  graph: "S -> A 3 is one way, A -- B 2 both ways, and h A = 4 an estimate.",
  grid: "# is a wall, a dot is free, a digit is a cost, S the start and G a goal.",
  puzzle: "The tiles row by row, with _ for the blank. A line such as goal 0 1 2 … gives another goal.",
  tour: "The number of cities, then a name, x and y for each.",
};
