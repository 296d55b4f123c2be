// What the signs on the board mean.

import { svg, type TemplateResult } from "lit";
import { methodOf } from "../../engine/method.js";
import { legendOf, line } from "../../shell/legend.js";
import type { Options } from "../../wasm/arcstep.js";
import { type PictureKind, pictureOf } from "../picture/picture.js";
import type { Player } from "../player.js";

const digit = (ink: string, bold = false): TemplateResult =>
  svg`<text x="10" y="15" class="${ink} ${bold ? "bold" : ""}">5</text>`;
const CROWN = "M5 16 3 6l4 4 3-6 3 6 4-4-2 10z";
const HEAD = "M19 10l-6 3V7z";
const RING = "M10 1a9 9 0 1 0 .01 0";
const SQUARE = "M2 2h16v16H2z";

/** Each sign: its picture, its name, and its meaning. */
const SIGNS = {
  given: [digit("ink-text", true), "Part of the puzzle."],
  forced: [digit("ink-muted"), "Assigned because no other value was left."],
  guess: [[digit("ink-text"), line("ink-select", RING)], "Assigned while other values were left."],
  selected: [line("ink-select", SQUARE, "bold"), "The variable that the algorithm is working on."],
  tied: [line("ink-select", SQUARE, "dashed"), "As good a choice by the first criterion, but it lost the tie."],
  arc: [
    line("ink-arc", "M2 10h15M12 5l5 5-5 5", "bold"),
    "Being revised. It points from the tail, which loses values, to the head.",
  ],
  pruned: [[digit("ink-prune"), line("ink-prune", "M4 7l12 6")], "Removed from its domain in this step."],
  rejected: [
    [digit("ink-prune"), line("ink-prune", "M4 7l12 6")],
    "Tried in this step, and in conflict. Faint values would conflict too.",
  ],
  cause: [
    [line("ink-rule", SQUARE), line("ink-prune", "M2 2h8l-8 8z", "filled")],
    "The neighbor because of which a value was struck.",
  ],
  "dead end": [
    line("ink-prune", `${SQUARE}l16 16M18 2 2 18`),
    "No value is left for it. Arrows lead to it from the guess, and all that had no part in it is dimmed.",
  ],
  undone: [
    line("ink-undo", "M7 17h5a5 5 0 0 0 0-10H3M7 3 3 7l4 4", "bold"),
    "Taken back. The values that come back with it light up.",
  ],
  waiting: [[line("ink-arc", "M1 10h4M8 10h4"), line("ink-arc", HEAD, "filled")], "An arc in the queue."],
  consistent: [
    [line("ink-muted", "M1 10h12"), line("ink-muted", HEAD, "filled")],
    "Every value at this arc's tail has support at its head.",
  ],
  inconsistent: [
    line("ink-prune", `M1 10h.1M5 10h.1M9 10h.1${HEAD}`),
    "Some value at this arc's tail has no support, but the arc is not in the queue.",
  ],
  attacked: [line("ink-muted", "M7 7l6 6M13 7l-6 6"), "Pruned earlier. The dots are the rows that are left."],
  attackers: [digit("ink-muted"), "How many queens attack this square. The fewest are bold."],
  conflict: [line("ink-prune", "M2 14Q10 2 18 14", "bold"), "Two values that break a constraint."],
  constraint: [
    [line("ink-muted", "M1 3l6 5M19 3l-6 5M10 19v-6"), line("ink-muted", "M5 7h10v6H5z", "filled")],
    "A constraint on three or more variables, joined to each. A dashed line is an arc of it that is in the queue.",
  ],
  support: [
    [digit("ink-arc", true), line("ink-arc", RING)],
    "Values that the constraint allows together: the first such combination that was found.",
  ],
  needed: [
    [digit("ink-arc", true), line("ink-arc", RING)],
    "The tinted variables need these values between them, or this value has no other place.",
  ],
  "no place": [
    [digit("ink-arc"), line("ink-arc", "M4 7l12 6")],
    "Lost here earlier, which leaves the value one place.",
  ],
  "conflict set": [
    line("ink-undo", SQUARE, "dashed"),
    "It had a part in the failures of the selected variable. On a graph, each set hangs under its card.",
  ],
  jump: [
    line("ink-undo", "M18 15Q11 1 3 13M2.5 7 3 13l6-1", "bold"),
    "Straight back to the latest variable in the conflict set.",
  ],
  half: [
    [digit("ink-text"), line("ink-select", "M3 18h14", "bold")],
    "The half of a split domain that is being tried.",
  ],
} satisfies Record<string, [TemplateResult | TemplateResult[], string]>;

type Sign = keyof typeof SIGNS;

/** On a chessboard, queens stand for values. */
const QUEENS: Partial<Record<Sign, TemplateResult[]>> = {
  forced: [line("ink-muted", CROWN, "filled")],
  guess: [line("ink-text", "M7 13.5 5.5 7.5 8 10l2-4 2 4 2.5-2.5-1.5 6z", "filled"), line("ink-select", RING)],
};

function usualSigns(options: Options, picture: PictureKind): Sign[] {
  const { repairs, searches, scoresVariables, testsValues } = methodOf(options);
  const on = (kind: PictureKind, ...signs: Sign[]): Sign[] => (picture === kind ? signs : []);
  const first = on("sudoku", "given");
  if (repairs) return [...first, "selected", "conflict", ...on("queens", "attackers")];
  const standings = on("graph", "consistent", "inconsistent");
  const queued = [...on("map", "waiting"), ...on("graph", "waiting")];
  const pruning: Sign[] = ["arc", ...queued, ...standings, "pruned", ...on("queens", "attacked")];
  if (!searches) return [...first, ...pruning, "cause", "dead end"];
  const tied: Sign[] = scoresVariables ? ["tied"] : [];
  const inferred: Sign[] = testsValues ? [...standings, "rejected"] : pruning;
  return [...first, "forced", "guess", "selected", ...tied, ...inferred, "cause", "dead end", "undone"];
}

/** `wide` is whether the problem has a constraint on three or more variables. */
function signsOf(options: Options, picture: PictureKind, wide: boolean): Sign[] {
  const { repairs, testsValues, queues } = methodOf(options);
  const when = (holds: boolean, ...signs: Sign[]): Sign[] => (holds ? signs : []);
  const whole = queues && options.alldiff === "whole" && picture !== "queens";
  return [
    ...usualSigns(options, picture),
    ...when(picture === "graph" && (wide || whole), "constraint"),
    ...when(wide && !repairs && !testsValues, "support"),
    ...when(whole, "needed", "no place"),
    ...when(options.backjump && options.algorithm === "backtracking", "conflict set", "jump"),
    ...when(options.algorithm === "splitting", "half"),
  ];
}

export function legend(
  options: Options | Options[],
  shown: Pick<Player, "puzzle" | "settings">,
  explained = false,
): TemplateResult {
  const [kind, wide] = [pictureOf(shown), shown.puzzle?.info.wide ?? false];
  const signs = new Set([options].flat().flatMap((each) => signsOf(each, kind, wide)));
  return legendOf(
    [...signs].map((sign) => [sign, (kind === "queens" && QUEENS[sign]) || SIGNS[sign][0], SIGNS[sign][1]]),
    explained,
  );
}
