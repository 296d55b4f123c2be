// What the signs in the picture mean.
import type { TemplateResult } from "lit";
import { legendOf, line, type Sign } from "../../shell/legend.js";
import type { Method, ProblemKind } from "../../wasm/search/arcstep.js";

const RING = "M10 2a8 8 0 1 0 .01 0";
const SQUARE = "M2 2h16v16H2z";
const CROSS = "M5 5l10 10M15 5 5 15";

export function legend(kind: ProblemKind, methods: Method[], explained = false): TemplateResult {
  const shape = kind === "grid" || kind === "puzzle" ? SQUARE : RING;
  const [deepens, queues] = [methods.some((it) => it.deepens), methods.some((it) => !it.deepens)];
  const isTour = kind === "tour";
  const signs: (Sign | false)[] = [
    kind === "graph" && ["start", line("ink-text", "M2 10h14M12 6l4 4-4 4"), "Where every path begins."],
    (kind === "graph" || isTour) && [
      isTour ? "home" : "goal",
      line("ink-text", `${RING}M10 5a5 5 0 1 0 .01 0`),
      isTour ? "Where the tour begins and ends." : "Where a path should end.",
    ],
    ["in hand", line("ink-select", shape, "bold"), "The path that has been taken, from the start to this state."],
    isTour
      ? ["successor", line("ink-arc", shape, "bold"), "A city that the path in hand can go to next."]
      : [queues ? "frontier" : "generated", line("ink-arc", shape, "bold"), "A path to it waits to be taken."],
    !isTour && ["expanded", line("ink-rule", shape, "filled"), "Its successors have been made."],
    !isTour && kind !== "puzzle" && ["dropped", line("ink-prune", CROSS, "bold"), "A successor that is a repeat."],
    deepens && [
      "cut off",
      line("ink-prune", kind === "puzzle" ? CROSS : shape, kind === "puzzle" ? "bold" : "dashed"),
      "It has met the bound.",
    ],
    isTour &&
      methods.some((it) => it.estimates) && [
        "estimate",
        line("ink-undo", "M2 15 8 5l10 6", "bold"),
        "The legs that h adds up. The spanning tree is solid.",
      ],
    ["found", line("ink-solved", "M2 15 8 5l10 6", "bold"), "The path to a goal."],
    explained && ["cheaper", line("ink-undo", "M2 10h16", "bold dashed"), "A cheaper path that was missed."],
  ];
  return legendOf(
    signs.filter((sign) => sign !== false),
    explained,
  );
}
